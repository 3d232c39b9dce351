"""A result as the pages put it: first what gets built, and then what an engineer would ask about."""

from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any
from urllib.parse import parse_qsl, urlencode, urlsplit

from django.urls import reverse
from django.utils.html import format_html

from apps.calculations import drawings
from apps.calculations.answers import Result, calculate
from apps.calculations.pages import engineering
from apps.calculations.pages.bays import bays_in_words
from apps.calculations.pages.holes import Holes, is_deep
from apps.calculations.pages.links import question_link
from apps.calculations.pages.piers import Piers
from apps.catalog.cache import current_catalog
from apps.common import wording
from apps.engine.footings.schedule import Footings
from apps.engine.model.inputs import Assumed, InputError, Job
from apps.engine.model.results import Note
from apps.engine.quantities.formatting import whole
from apps.engine.quantities.parsing import QuantityError
from apps.engine.solving.questions import ask
from apps.engine.wind.inputs import SITE_NAMES, WIND_SPEED
from apps.jobs.advice import Advice, Remedy
from apps.jobs.pages.address import link
from apps.jobs.pages.forms import JobForm
from apps.jobs.pages.presenter import ApiRequest, Basis, CheckRow, Headline, Presenter, by_kind


class ProductPresenter(Presenter[Result]):
    def __init__(self, outcome: Result, form: JobForm) -> None:
        super().__init__(outcome, form)
        self.entry, self.answer = self.result.entry, self.result.answer
        # A rail whose source rates no wind is shown without the wind that was typed.
        self.typed = {name: text for name, text in form.typed.items() if name in self.answer.job}
        if self.passes and self.is_too_windy:  # The largest wind was found, but the page knows of a site that has more.
            self.verdict = wording.FAILS

    @cached_property
    def _advised(self) -> Result:
        """The largest wind is no job to mend where the site's own speed is known, so that is checked in its place."""
        outcome = self.outcome
        if self.verdict is not wording.WORKS and outcome.answer.question == "allowable-wind-load" and self.site_speed:
            with suppress(InputError):
                return calculate(self.entry, "check", self.form.typed | {"wind_speed": self.site_speed})
        return outcome

    @property
    def advice(self) -> Advice:
        return self._advised.advice

    def link_to(self, remedy: Remedy) -> str:
        """A card of the selector leads to its product's own page, since the change is that product's alone."""
        advised = self._advised
        if advised is self.outcome and not remedy.product and "kind" not in self.form.fixed:
            return super().link_to(remedy)
        entry = current_catalog().products[remedy.product] if remedy.product else self.entry
        of_a_run = "layout" if entry.system.has_layout else "allowable-span"
        url = urlsplit(question_link(entry, of_a_run if advised.layout else advised.answer.question, self.form))
        query = dict(parse_qsl(url.query, keep_blank_values=True)) | dict(remedy.inputs)
        return format_html('href="{}#answer"', link(url.path, query))

    @cached_property
    def _spacing(self) -> float | None:
        """The largest spacing that works, down to a whole inch."""
        largest = self.result.largest_spacing
        return float(whole(largest, "down")) if largest and self.units == "us" else largest

    @property
    def largest_spacing(self) -> str:
        return wording.length(self._spacing, self.units, "down") if self._spacing else ""

    @cached_property
    def as_built(self) -> Result:
        """The result at the spacing that is shown, so that the drawing, footings, notes and schedule agree with it."""
        result, system = self.result, self.entry.system
        if self.answer.question != "allowable-span" or not self.passes or self._spacing == result.largest_spacing:
            return result
        answer = ask(
            system, self.entry.specs["design"], "check", result.job | {system.kind.unknown.name: self._spacing}
        )
        reworded = {note.code for note in answer.notes}
        return replace(result, answer=answer, notes=answer.notes + [n for n in result.notes if n.code not in reworded])

    @property
    def headline(self) -> Headline | None:
        answer, words, layout = self.answer, self.entry.system.words, self.result.layout
        if layout and layout.posts:
            return Headline(
                "", f"{len(layout.posts):,} posts", f"for {wording.length(answer.job['length'], self.units)}"
            )
        if answer.question == "check" and answer.status != "not_rated":
            before = wording.capitalized(words.before) if self.passes else f"Not with {words.before}"
            given = answer.job[self.entry.system.kind.unknown.name]
            return Headline(before, wording.length(given, self.units, "down"), words.after)
        if answer.allowable is None:
            return None
        if answer.question == "allowable-wind-load":
            return Headline("Wind up to", wording.pressure(answer.allowable, self.units, "down"), "uniform, ASD level")
        return Headline(wording.capitalized(words.before), self.largest_spacing, f"{words.after}, {words.or_less}")

    @property
    def built_with(self) -> list[str]:
        """What the headline's figure holds for, where there is a choice of post."""
        return [self.result.built_with] if self.result.built_with else []

    @property
    def customary(self) -> str:
        """What to say to someone who expects the fence that is usually built."""
        return next((note.text for note in self.result.notes if note.code == "customary_fence"), "")

    @property
    def bays(self) -> list[tuple[str, str]]:
        """(where, which bays) along a run that has been laid out."""
        layout = self.result.layout
        return bays_in_words([bay.width for bay in layout.bays], self.units) if layout and layout.bays else []

    @property
    def has_tighter_ends(self) -> bool:
        """Whether the one spacing shown is set by the wind at the run's ends, so that a layout would save posts."""
        answer = self.answer
        is_one_spacing = answer.question == "allowable-span" and self.passes and self.entry.system.has_layout
        return is_one_spacing and len({zone.allowable for zone in answer.zones}) > 1

    @property
    def in_short(self) -> str:
        is_pressure = self.passes and self.answer.question == "allowable-wind-load"
        return f"{super().in_short} ASD" if is_pressure else super().in_short

    @property
    def top_speed(self) -> str:
        return engineering.top_speed(self.answer)

    @cached_property
    def piers(self) -> Piers | None:
        footings = self.as_built.answer.footings
        was_picked = isinstance(self.answer.job.get("footing_diameter"), Assumed)
        return Piers(footings, self.units, was_picked) if footings and self.passes else None

    @property
    def is_deep(self) -> bool:
        return bool(self.piers and is_deep(self.piers.footings))

    @cached_property
    def holes(self) -> Holes | None:
        """The reason for deep holes, and the ways to shallower ones."""

        def footings_for(job: Job) -> Footings | None:
            other = ProductPresenter(replace(self.result, is_recorded=False).worked_for(job), self.form)
            return other.piers.footings if other.piers else None

        return (
            Holes(self.as_built, self.piers.footings, self.form, footings_for) if self.piers and self.is_deep else None
        )

    @property
    def requirements(self) -> list[tuple[str, str]]:
        """What must be met as well as the spacing, such as a part that is needed. Footings are shown by themselves."""
        figures = self.as_built.answer.figures if self.passes else []
        return [
            (item.title, wording.figure(item, self.units))
            for item in figures
            if item.is_required and item.value and item.key != "embedment_depth"
        ]

    @cached_property
    def notes(self) -> dict[str, list[Note]]:
        return by_kind(self.as_built.notes)

    @property
    def left_out(self) -> list[str]:
        """What was not checked, other than the wind and the footings, which have cautions of their own."""
        return wording.unchecked(key for key in self.result.unchecked if key not in ("wind", "footing"))

    @property
    def thumbnail(self) -> str:
        return drawings.thumbnail(self.entry.system.key)

    @cached_property
    def drawing(self) -> str:
        return drawings.product_drawing(self.as_built)

    @cached_property
    def checks(self) -> list[CheckRow]:
        return [CheckRow(check, self.answer) for check in self.answer.checks]

    @cached_property
    def bases(self) -> list[Basis]:
        """The design and the published answer in brief, where they differ."""
        result = self.result.one_spacing or self.result
        return [engineering.in_brief(each) for each in (result.design, result.as_published) if result.bases_differ]

    def context(self) -> dict[str, Any]:
        return super().context() | engineering.details(self.result)

    @property
    def api_request(self) -> ApiRequest:
        outcome = self.outcome
        inputs = {
            name: text
            for name, text in self.form.typed.items()
            if name in outcome.job and (name not in outcome.declared or outcome.declared[name].offers(text))
        }
        path = reverse(f"api:{'layout' if outcome.layout else outcome.answer.question}", args=[self.entry.slug])
        return ApiRequest(self.entry, inputs, link(path, inputs))

    @property
    def item_question(self) -> str:
        return "layout" if self.result.layout else "check"

    @property
    def item_inputs(self) -> str:
        """The inputs of a project's item for exactly what is shown, as a query string. Empty where nothing works."""
        answer = self.answer
        if not self.passes:
            return ""
        if answer.question == "check":
            return urlencode(self.typed)
        if answer.question == "allowable-span":
            return urlencode(self.typed | {self.entry.system.kind.unknown.name: self.largest_spacing})
        # A speed that was solved for is not the site's, and must never become a project's.
        if "exposure" in answer.job and self.site_speed:
            return "" if self.is_too_windy else urlencode(self.typed | {"wind_speed": self.site_speed})
        calm = {name: text for name, text in self.typed.items() if name not in SITE_NAMES}
        return urlencode(calm | {"wind_load": wording.pressure(answer.allowable, self.units, "down")})

    @property
    def site_speed(self) -> str:
        """The speed that was given on another page, which the question of the largest wind does not take."""
        return self.form.kept.get("wind_speed", "")

    @property
    def is_too_windy(self) -> bool:
        """Whether that speed is more than the largest that this answer found."""
        if not (self.site_speed and self.answer.question == "allowable-wind-load" and self.answer.wall):
            return False
        try:
            speed = WIND_SPEED.read(self.site_speed, self.units)
        except QuantityError:
            return True
        return bool(speed > (self.answer.max_wind_speed or 0.0))
