"""The routes that calculate."""

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from apps.calculations.answers import calculate
from apps.calculations.api.parameters import question_parameters
from apps.calculations.api.replies import ANSWER, LAYOUT, SELECTION, answer_json
from apps.calculations.api.wind_replies import FOOTING, WIND_PRESSURE, Standalone
from apps.calculations.layouts import plan
from apps.calculations.selector import select
from apps.catalog.api.base import KIND, SLUG, ReadingView, find_product
from apps.catalog.cache import Catalog
from apps.common.api.documenting import documented
from apps.common.api.parameters import STEPS, parameters, take, wants_steps
from apps.common.api.problems import problem_responses
from apps.common.api.replies import Json, Reply, flag
from apps.common.api.views import JsonView
from apps.engine import standalone
from apps.engine.model.inputs import units_in
from apps.engine.model.results import Question
from apps.engine.wind.site import site_notes, site_wind
from apps.engine.working.recording import recording
from apps.jobs.api import Linked
from apps.jobs.replies import Versioned

PING = Reply("Ping", "A sign of life.", ok=flag(source=bool))


def _about_a_product(question: str, **options: bool) -> list[OpenApiParameter]:
    return [SLUG, *question_parameters(question, **options), *parameters([STEPS])]


class Ping(JsonView):
    """Goes through the whole API stack and does no work: the baseline for benchmarks."""

    @extend_schema(
        operation_id="ping",
        summary="See that the API is up",
        responses={200: PING.serializer, **problem_responses()},
        tags=["Service"],
    )
    def get(self, request: Request) -> Response:
        return Response(PING.write(True))


class ProductQuestion(ReadingView):
    question: Question

    def read(self, catalog: Catalog, typed: dict[str, object], **path: str) -> Json:
        entry, record = find_product(catalog, path["slug"]), wants_steps(typed)
        return answer_json(calculate(entry, self.question, typed, record), catalog.version)


@documented("allowable_span", "The largest span for a load", ANSWER, _about_a_product("allowable-span"))
class AllowableSpan(ProductQuestion):
    """The largest span or post spacing. With a site it holds along the whole run, and `zones` gives each stretch's."""

    question = "allowable-span"


@documented("allowable_wind_load", "The largest wind for a geometry", ANSWER, _about_a_product("allowable-wind-load"))
class AllowableWindLoad(ProductQuestion):
    """The largest uniform pressure, at ASD level. With a site less its speed, also `max_wind_speed`."""

    question = "allowable-wind-load"


@documented("check", "Check a geometry under a load", ANSWER, _about_a_product("check"))
class Check(ProductQuestion):
    """The demand, capacity and ratio of every check."""

    question = "check"


@documented("layout", "Lay out a run's posts", LAYOUT, _about_a_product("layout", windy_only=True))
class Layout(ReadingView):
    """The fewest posts that pass, for a run of fence, divider or glass rail. On the design basis only."""

    def read(self, catalog: Catalog, typed: dict[str, object], **path: str) -> Json:
        entry, record = find_product(catalog, path["slug"]), wants_steps(typed)
        asked = {"question": "layout", "product": entry.slug, "inputs": typed}
        return LAYOUT.write(Linked(plan(entry, typed, record), catalog, asked), units_in(typed))


@documented(
    "selector", "Try every product of a kind", SELECTION, [*parameters([KIND]), *question_parameters("selector")]
)
class Selector(ReadingView):
    """With a spacing, each product's check. Without one, its allowable span."""

    def read(self, catalog: Catalog, typed: dict[str, object], **path: str) -> Json:
        kind = take(typed, KIND)["kind"]
        choices = [Versioned(result, catalog.version) for result in select(catalog, kind, typed)]
        return SELECTION.write((kind, choices), units_in(typed))


@documented("wind_pressure", "Wind on a wall", WIND_PRESSURE, parameters([*standalone.WALL_INPUTS.values(), STEPS]))
class WindPressure(ReadingView):
    """ASCE 7 wind on a freestanding wall."""

    def read(self, catalog: Catalog, typed: dict[str, object], **path: str) -> Json:
        with recording(wants_steps(typed)) as steps:
            job = standalone.read_wall(typed)
            site = site_wind(job)
        found = Standalone(job, standalone.WALL_INPUTS, site_notes(job), steps, catalog.version, site=site)
        return WIND_PRESSURE.write(found, job["units"])


@documented("footing", "A post's footing", FOOTING, parameters([*standalone.FOOTING_INPUTS.values(), STEPS]))
class Footing(ReadingView):
    """How deep to set a post that carries a sideways load, by IBC 1807.3.2."""

    def read(self, catalog: Catalog, typed: dict[str, object], **path: str) -> Json:
        with recording(wants_steps(typed)) as steps:
            job = standalone.read_footing(typed)
            depth = standalone.footing_depth(job)
        notes, pier = standalone.footing_notes(job), standalone.footings(job)
        found = Standalone(job, standalone.FOOTING_INPUTS, notes, steps, catalog.version, depth=depth, footings=pier)
        return FOOTING.write(found, job["units"])
