"""The plan page, and its materials as a download."""

from functools import partial
from itertools import pairwise
from typing import Any
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.html import format_html

from apps.calculations.drawings.footings import footing_sections
from apps.calculations.pages.links import question_link
from apps.calculations.pages.presenter import ProductPresenter
from apps.catalog.cache import current_catalog
from apps.catalog.entries import Entry
from apps.common import wording
from apps.common.drawing.svg import COMPACT
from apps.common.http.errors import Gone
from apps.engine.layout.outline import Outline, Side
from apps.engine.layout.plan_inputs import LONGEST_PLAN, read_plan_inputs
from apps.engine.layout.plans import PlanSide
from apps.engine.quantities.units import Units
from apps.engine.systems import KINDS
from apps.jobs.advice import Remedy
from apps.jobs.pages.address import link
from apps.jobs.pages.live import Tab, respond
from apps.jobs.pages.presenter import ApiRequest, Headline
from apps.jobs.pages.showing import Showing
from apps.jobs.templatetags.jobs import sets
from apps.plans.address import in_address, to_query
from apps.plans.drawing import outline_drawing, plan_drawing
from apps.plans.materials import materials_csv
from apps.plans.pages.editing import SHAPES
from apps.plans.pages.forms import PlanForm
from apps.plans.results import PlanResult, has_plans, plan_job


class PlanPresenter(ProductPresenter):
    """A plan's result as the page puts it."""

    result: PlanResult
    form: PlanForm

    @property
    def headline(self) -> Headline | None:
        plan = self.result.layout
        count, length = len(plan.sides), wording.length(plan.outline.length, self.units)
        sides = f" on {count} sides" if count > 1 else ""
        return Headline("", f"{len(plan.posts):,} posts", f"for {length}{sides}") if plan.posts else None

    def link_to(self, remedy: Remedy) -> str:
        inputs = in_address(remedy.inputs)
        if not remedy.product:
            return sets(self.form, **inputs)
        # Another product has other fields, so the page is loaded afresh.
        return format_html('href="?{}#answer"', urlencode(self.form.state | inputs | {"product": remedy.product}))

    @property
    def built_with(self) -> list[str]:
        return self.result.built_with_by_height

    @property
    def bays(self) -> list[tuple[str, str]]:
        """They are given side by side, further down."""
        return []

    @property
    def api_request(self) -> ApiRequest:
        inputs = _inputs(self.form.typed)
        body = {"inputs": inputs, "sides": self.form.sides, "closed": self.form.sketch.closed}
        return ApiRequest(self.entry, inputs, reverse("api-plan", args=[self.entry.slug]), body)


def plan_page(request: HttpRequest) -> HttpResponse:
    """Lays out a plan as it is typed. With `format=csv`, a plan that works gives its materials."""
    shelves = _products_by_kind()
    query = request.GET.copy()
    wants_csv = query.get("format") == "csv" and query.pop("format")
    products = [entry for shelf in shelves for entry in shelf]
    entry = next((each for each in products if each.slug == (query.get("product") or each.slug)), None)
    if not entry:
        named = f" named “{query.get('product', '')[:40]}”" if query.get("product") else ""
        raise Gone(f"This site has no product{named} that can be planned.")
    alike = next(shelf for shelf in shelves if entry in shelf)
    form = PlanForm(query, entry, alike)
    result = form.answer(partial(_lay_out, entry, form))
    shown, showing = result and PlanPresenter(result, form), Showing.of(request)
    if wants_csv and shown and shown.passes:
        return materials_csv(shown.result)

    context = {
        "entry": entry,
        "kind": entry.system.kind,
        "tabs": [_tab(request, shelf, entry, form) for shelf in shelves],
        "shapes": SHAPES,
        "fields_template": "plans/sides.html",
    }
    if outline := form.drawable:
        context["preview"] = outline_drawing(outline, form.units, COMPACT, tallest=110)
        if not shown:
            context["drawing"] = showing.drawing(partial(outline_drawing, outline, form.units))
    if shown:
        context |= _about_the_plan(shown, form, showing) | {
            "csv_url": link(request.path, form.state | {"format": "csv"})
        }
    return respond(request, "plan", form, context, folder="plans")


def _products_by_kind() -> list[list[Entry]]:
    """Fences come first, so that a new plan is one. An address with no product means the first that asks no more."""
    shelves: dict[str, list[Entry]] = {key: [] for key, kind in KINDS.items() if kind.in_ground}
    for entry in filter(has_plans, current_catalog().products.values()):
        shelves.setdefault(entry.system.kind.key, []).append(entry)
    return [
        sorted(shelf, key=lambda entry: (entry.system.kind is not KINDS[key], entry.slug))
        for key, shelf in shelves.items()
        if shelf
    ]


def _tab(request: HttpRequest, shelf: list[Entry], entry: Entry, form: PlanForm) -> Tab:
    """Another kind of product starts a new plan on the same site."""
    parameters = form.state if entry in shelf else {"product": shelf[0].slug} | form.site_parameters
    return Tab(shelf[0].system.kind.title, link(request.path, parameters), entry in shelf)


def _inputs(typed: dict[str, str]) -> dict[str, str]:
    return {name: text for name, text in typed.items() if name != "product"}


def _lay_out(entry: Entry, form: PlanForm, typed: dict[str, str]) -> PlanResult | None:
    """The inputs are read even while the sides cannot be, so that every mistake is shown at once."""
    job = read_plan_inputs(entry.system.kind, _inputs(typed), form.outline or Outline((Side(LONGEST_PLAN),)))
    return plan_job(entry, job, form.outline, form.shows_steps) if form.outline else None


def _about_the_plan(shown: PlanPresenter, form: PlanForm, showing: Showing) -> dict[str, Any]:
    result, units = shown.result, form.units
    listed = () if "posts" in showing.put_off else result.layout.sides
    has_wind_drawing = result.answer.site and "engineer" not in showing.put_off
    highest = wording.length(max(result.layout.outline.heights), units)
    return shown.context() | {
        "product_url": question_link(result.entry, "allowable-span", form, item="", height=highest),
        "drawing": showing.drawing(partial(plan_drawing, result)),
        "wind_drawing": has_wind_drawing and showing.drawing(partial(plan_drawing, result, with_wind=True)),
        "put_off": showing.put_off,
        "sections": listed and shown.piers and showing.drawing(partial(footing_sections, result)),
        "posts_by_side": [(side.number, _size_of(side, result), _post_rows(side, units)) for side in listed],
        "has_sizes": "post_size" in result.job,
        "item_inputs": urlencode(shown.typed | to_query(form.sides, form.sketch.closed)),
    }


def _size_of(side: PlanSide, result: PlanResult) -> str:
    length, height = (wording.length(each, result.units) for each in (side.length, side.height))
    return f"{length} long and {height} high" if result.has_heights else length


def _post_rows(side: PlanSide, units: Units) -> list[tuple[str, ...]]:
    """(number, kind, size, distance from the side's start, what comes next, footing) for each post of a side."""
    bay_starts = {bay.position for bay in side.bays}
    following = [
        f"{'' if post.position in bay_starts else 'Gate, '}{wording.length(after.position - post.position, units)}"
        for post, after in pairwise(side.posts)
    ]
    return [
        (
            f"{post.number:,}",
            post.title.removesuffix(" post"),
            wording.post_size(post),
            wording.length(post.position, units),
            after,
            post.footing.mark if post.footing else "Not designed",
        )
        for post, after in zip(side.posts, [*following, wording.NOTHING], strict=True)
    ]
