"""The changes to try on a product's job that does not work: its spacing, its details, its height, another product."""

from collections.abc import Collection, Iterator
from itertools import chain, groupby
from typing import TYPE_CHECKING

from apps.catalog.cache import current_catalog
from apps.catalog.entries import Entry
from apps.common import wording
from apps.engine.footings.inputs import FOOTING_DIAMETER
from apps.engine.model.embedded import MAX_SPACING
from apps.engine.model.inputs import AUTO, Assumed, InputError, Job
from apps.engine.model.jobs import declared_inputs
from apps.engine.quantities.formatting import whole
from apps.engine.quantities.tolerances import NOMINAL_HEIGHT
from apps.engine.quantities.units import FOOT
from apps.engine.solving import remedies
from apps.engine.solving.questions import has_wind
from apps.engine.standards.ibc import GUARD_HEIGHT
from apps.engine.wind.inputs import applies
from apps.jobs.advice import Change, Remedy, together
from apps.jobs.remedy_search import Ladder, RemedySearch, changed, typed

if TYPE_CHECKING:
    from apps.calculations.answers import Result

HOUSE_GUARD_HEIGHT = 36.0  # IRC R312.1.2.
_LOWEST_FENCE = 3 * FOOT
_MOST_HEIGHTS = 4
_NARROW_PIERS = (10.0, 8.0)


class ProductSearch(RemedySearch["Result"]):
    most_trials = 40
    _others: dict[str, Entry]  # The rest of its kind, by slug, once they are needed.

    @property
    def caps(self) -> Collection[wording.Verdict]:
        """A product that was checked for the job's wind is never traded for one that is not."""
        outcome = self.outcome
        is_windy = has_wind(outcome.asked) or outcome.answer.question == "allowable-wind-load"
        is_checked = outcome.entry.system.rates_wind and all(note.code != "code_not_covered" for note in outcome.notes)
        return () if is_windy and is_checked else (wording.GUARD_LOADS_ONLY,)

    @property
    def left_out(self) -> Collection[str]:
        outcome = self.outcome
        names = outcome.declared.keys() - outcome.asked.keys()
        has_site = "exposure" in outcome.asked and outcome.entry.system.rates_wind
        return names if has_site else names - {"length"}

    @property
    def may_give_up(self) -> bool:
        return not self.outcome.is_one_of_many

    def work(self, change: Change) -> "Result | None":
        return self.outcome.tried(*self.job_with(change))

    def job_with(self, change: Change) -> tuple[Entry, Job]:
        outcome = self.outcome
        entry = self._others[change.product] if change.product else outcome.entry
        kind, question = entry.system.kind, "layout" if outcome.layout else outcome.answer.question
        declared = declared_inputs(kind, question)
        job = changed(outcome.asked, change.inputs, declared)
        if change.product:
            own = _own_inputs(outcome.entry, entry)
            job = {name: value for name, value in job.items() if name not in own or change.inputs.get(name)}
            defaults = {name: f.default_value for name, f in declared.items() if f.default and applies(name, job)}
            job = defaults | job
            if missing := [name for name, field in declared.items() if field.required and name not in job]:
                raise InputError({name: ["This is required."] for name in missing})
        if errors := kind.input_errors(question, job):
            raise InputError(errors)
        return entry, job

    def direct(self, outcome: "Result") -> Iterator[Ladder]:
        outcome = outcome.shown
        if steps := list(self.within_its_sources(outcome)):
            yield [together(steps)]
        yield self._spacing(outcome)
        if "footing" in outcome.incomplete:
            yield from self._footings(outcome)

    def within_its_sources(self, outcome: "Result") -> Iterator[Change]:
        """A change for each reason that it is not rated, where one is known."""
        for note in remedies.mendable_gaps(outcome.answer.notes):
            values = dict(note.instead)
            if "height" not in values:
                yield Change(note.remedy, typed(values, outcome.declared, outcome.job))
            elif (height := float(values["height"])) >= self.least_height:
                yield self.at_height(height)

    def indirect(self) -> Iterator[Ladder]:
        outcome = self.outcome.shown
        yield self._picked_post()
        details = outcome.entry.system.stronger_details(outcome.spec, outcome.job)
        for names, alike in groupby(details, key=lambda detail: detail[1].keys()):
            if not self._has_changed(*names):
                yield [Change(words, typed(values, outcome.declared, outcome.job)) for words, values in alike]
        if outcome.job.get("angle", 0) and outcome.job["angle"] != outcome.declared["angle"].default_value:
            yield [Change("boards at 90 degrees", {"angle": "90 deg"})]
        if not self._has_changed("height"):
            yield map(self.at_height, self._lower_heights()[: 1 if self.found else None])
        if not (self.outcome.is_one_of_many or self._keeps_the_job()):
            others = list(self._other_products())
            yield chain((each for each in others if _keeps_its_size(self.remedy(each))), others)

    def _has_changed(self, *names: str) -> bool:
        return any(name in remedy.inputs for remedy in self.found for name in names)

    def _keeps_the_job(self) -> bool:
        """Whether some remedy builds what was asked for, and has been checked for all of its loads."""
        is_windy = has_wind(self.outcome.asked)
        return any(_keeps_its_size(each) and (each.verdict is wording.WORKS or not is_windy) for each in self.found)

    def _spacing(self, outcome: "Result") -> Iterator[Change]:
        system, job = outcome.entry.system, outcome.job
        name = system.kind.unknown.name
        if name in outcome.asked and (largest := remedies.largest_spacing(system, outcome.spec, outcome.answer)):
            words = remedies.spaced(system, job, largest)
            is_wider = largest > job[name]  # Its piers were too close together.
            words = words.removesuffix(f" {system.words.or_less}") if is_wider else words
            yield Change(words, {name: wording.to_build(largest, outcome.units)})

    def _footings(self, outcome: "Result") -> Iterator[Ladder]:
        name, units = FOOTING_DIAMETER.name, outcome.units
        sizes = [wording.length(each, units) for each in _NARROW_PIERS]
        picked = [] if isinstance(outcome.asked.get(name), Assumed) else [Change("piers sized to fit", {name: AUTO})]
        yield [*picked, *(Change(f"{size} piers", {name: size}) for size in sizes)]
        if MAX_SPACING.name in outcome.asked:
            yield [Change("the posts as far apart as they can go", {MAX_SPACING.name: ""})]

    def _picked_post(self) -> Iterator[Change]:
        """The post that would have been picked, had the user not chosen one."""
        asked = self.outcome.asked
        if "post_size" in asked and (free := self.trial(Change("", {"post_size": ""}))) and free.shown.built_with:
            size = free.shown.job.get("post_size")
            if size and size != asked["post_size"]:
                yield Change(free.shown.built_with, {"post_size": size})

    @property
    def least_height(self) -> float:
        """No guard goes below what its code allows. A screen on a deck may stand at an edge, so it is held to that."""
        if self.outcome.entry.system.kind.in_ground:
            return 0.0
        return HOUSE_GUARD_HEIGHT if self.outcome.asked.get("code") == "IRC" else GUARD_HEIGHT

    @property
    def height(self) -> float:
        """The greatest that the job has, or 0 for what has none."""
        return float(self.outcome.asked.get("height", 0.0))

    def _lower_heights(self) -> list[float]:
        """By whole feet, down to half of what was asked for, and then the heights of a guard."""
        entry, least = self.outcome.entry, max(self.least_height, _LOWEST_FENCE)
        covered = self.height and min(self.height, covered_height(self.outcome, self.height) or self.height)
        feet = [FOOT * count for count in range(whole(covered / FOOT, "down"), 3, -1)]
        usual = [*feet, _LOWEST_FENCE] if entry.system.kind.in_ground else [*feet, GUARD_HEIGHT, least]
        lower = [each for each in dict.fromkeys(usual) if max(least, covered / 2) <= each < covered - NOMINAL_HEIGHT]
        return lower[: _MOST_HEIGHTS - 1] + lower[_MOST_HEIGHTS - 1 :][-1:]

    def at_height(self, height: float) -> Change:
        text = wording.length(height, self.outcome.units)
        return Change(f"a height of {text}{self.if_allowed(height, self.height)}", {"height": text})

    def if_allowed(self, height: float, was: float) -> str:
        """Some states ask more of a guard than the model codes do."""
        is_guard = self.outcome.entry.system.kind.is_guard(self.outcome.asked)
        return remedies.IF_ALLOWED if is_guard and height < min(was, GUARD_HEIGHT) else ""

    def _other_products(self) -> Iterator[Change]:
        """The most alike first: one that is checked for wind, covers the job, has the same method and is as solid."""
        entry, job = self.outcome.entry, self.outcome.asked
        self._others = {each.slug: each for each in current_catalog().of_kind(entry.system.kind.key)}
        self._others.pop(entry.slug, None)

        def swap(other: Entry) -> Change:
            own = _own_inputs(entry, other)
            left_out = {name: "" for name in own if job.get(name) != self.outcome.declared[name].default_value}
            return Change(other.name, left_out, other.slug)

        def unlike(other: Entry) -> tuple[bool, ...]:
            system = other.system
            try:
                has_gaps = bool(system.gaps(other.specs["design"], self.job_with(swap(other))[1]))
            except InputError:
                has_gaps = True
            return has_wind(job) and not system.rates_wind, has_gaps, system.key != entry.system.key, _is_mesh(other)

        yield from map(swap, sorted(self._others.values(), key=unlike))


def covered_height(outcome: "Result", height: float) -> float | None:
    """The height that a product's sources cover in place of one that they do not."""
    gaps = outcome.entry.system.gaps(outcome.spec, outcome.job | {"height": height})
    return next((float(value) for note in gaps for name, value in note.instead if name == "height"), None)


def _keeps_its_size(remedy: Remedy | None) -> bool:
    """Whether it leaves every height, and every gate's width, as the customer wants it."""
    return bool(remedy and not any(name.endswith(("height", "width")) for name in remedy.inputs))


def _own_inputs(entry: Entry, other: Entry) -> list[str]:
    """Those of one product that do not follow a job to the other."""
    return [field.name for field in entry.system.kind.inputs if field not in other.system.kind.inputs]


def _is_mesh(entry: Entry) -> bool:
    return any(field.name == "mesh" for field in entry.system.kind.inputs)
