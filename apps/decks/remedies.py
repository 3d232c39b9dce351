"""The changes to try on a deck that does not work: its members, railing, boards, stair, frame and size."""

from collections.abc import Callable, Collection, Iterator
from itertools import islice

from apps.calculations.remedies import HOUSE_GUARD_HEIGHT
from apps.catalog.cache import Catalog
from apps.catalog.entries import Entry
from apps.common import wording
from apps.decks import products
from apps.decks.results import DeckResult
from apps.engine.decks import inputs
from apps.engine.decks.railing import takes_the_wind
from apps.engine.model.inputs import Job
from apps.engine.quantities.formatting import whole
from apps.engine.quantities.tolerances import NOMINAL_HEIGHT
from apps.engine.quantities.units import FOOT
from apps.engine.solving.questions import has_wind
from apps.engine.solving.remedies import IF_ALLOWED
from apps.engine.standards.ibc import GUARD_HEIGHT
from apps.jobs.advice import Change
from apps.jobs.remedy_search import Ladder, RemedySearch, changed
from apps.plans.results import PlanResult

_OTHER_ATTACHMENT = {
    "ledger": ("freestanding", "a freestanding frame"),
    "freestanding": ("ledger", "a ledger on the house"),
}
# The reasons for not being rated that the other attachment does not have.
_OF_THE_ATTACHMENT = ("ledger_", "freestanding_")
_OF_THE_STAIR = {"stair_at_a_post", "stair_not_covered"}
# No frame or size mends these.
_PAST_MENDING = {
    *("hot_tub_not_covered", "roof_not_covered", "pergola_not_covered", "other_not_covered"),
    *("stair_too_tall", "stair_on_a_slope", "too_tall"),
}
_STRONGEST = "southern-pine"
_OVERLOADED = {"connections_not_covered", "supports_not_covered"}
_SHARE = 3 / 4  # Of a deck's depth, to try next.
_MOST_MISSES = 4  # A search that finds no frame has tried them all, and takes as long as ten that do.


class DeckSearch(RemedySearch[DeckResult]):
    """`design` gives a job's verdict, without its near designs."""

    most_trials = 40
    repeatable = frozenset({"depth"})

    def __init__(self, outcome: DeckResult, catalog: Catalog, design: Callable[[Job], DeckResult]) -> None:
        super().__init__(outcome)
        self.catalog, self.design = catalog, design
        self._misses = 0

    @property
    def is_spent(self) -> bool:
        return self._misses >= _MOST_MISSES or super().is_spent

    @property
    def caps(self) -> Collection[wording.Verdict]:
        job, railing = self.outcome.job, self.outcome.railing
        applies = {
            wording.NEEDS_A_GUARD: not railing,
            wording.GUARD_LOADS_ONLY: not has_wind(job),
            wording.INCOMPLETE["frame"]: "existing" in job,
        }
        return [verdict for verdict, is_capped in applies.items() if is_capped]

    @property
    def left_out(self) -> Collection[str]:
        board = self.outcome.board
        return {"species", "code_edition"} - self.outcome.job.keys() if board and board.status != "ok" else ()

    def work(self, change: Change) -> DeckResult | None:
        if _codes(self.outcome) & _PAST_MENDING:
            return None
        job = changed(self.outcome.job, change.inputs, self.outcome.declared)
        found = self.design(inputs.as_changed(job))
        is_missed = found.status == "fails" and not found.deck and "existing" not in job
        self._misses += is_missed or bool(_codes(found) & (_OVERLOADED | _OF_THE_STAIR))
        if found.status == "ok" and wording.NEEDS_A_GUARD in found.verdicts and not self._takes_a_guard(found):
            self._misses += 1
            return None
        return found

    def _takes_a_guard(self, outcome: DeckResult) -> bool:
        """A change is no remedy if the deck would fail again once it had the guard that the code demands."""
        lightest = next((each for each in self.catalog.of_kind("guardrail") if not _is_solid(each)), None)
        if not lightest or "existing" in outcome.job:
            return True
        height = wording.length(HOUSE_GUARD_HEIGHT, outcome.units)
        guarded = changed(outcome.job, {"railing": lightest.slug, "railing_height": height}, outcome.declared)
        return self.design(inputs.as_changed(guarded)).status == "ok"

    def direct(self, outcome: DeckResult) -> Iterator[Ladder]:
        job, codes, board = outcome.job, _codes(outcome), outcome.board
        if (board and board.status != "ok") or "joists_too_close" in codes:
            yield from self._boards(outcome)
        if (railing := outcome.railing) and (railing.status != "ok" or railing.is_impractical):
            yield from self._railings(outcome)
        if "stair_not_needed" in codes:
            yield [Change("no stair", {field.name: "" for field in inputs.STAIR_INPUTS})]
        for words, names in outcome.to_free:
            yield [Change(words, dict.fromkeys(names, ""))]
        if "freestanding_overhang" in codes:
            yield [Change("no beam overhang", {"beam_overhang": ""})]
        if "freestanding_species" in codes:
            yield [self._strongest_species]
        if railing and "freestanding_solid_railing" in codes:
            yield self._other_railings(outcome)
        if any(code.startswith(_OF_THE_ATTACHMENT) for code in codes):
            yield [self._other_attachment] if job["attachment"] == self.outcome.job["attachment"] else []
        if codes & _OF_THE_STAIR:
            yield self._stairs()
        if "too_slender" in codes:
            yield [self._sized("depth", 2 * job["width"])]
        for note in outcome.notes:
            if note.code == "too_low" and not outcome.to_free:
                text = wording.length(float(dict(note.instead)["height"]), job["units"], "up")
                yield [Change(note.remedy, {"height": text})]
        if not (outcome.to_free and self.found):
            yield from self._lighter(outcome)

    def _lighter(self, outcome: DeckResult) -> Iterator[Ladder]:
        """For a frame that no choice of members makes pass, or whose railing's own posts do not take the wind."""
        job, railing, codes = outcome.job, outcome.railing, _codes(outcome)
        if outcome is not self.outcome and outcome.status == "fails" and self._fixed:
            yield [Change("its members chosen afresh", self._fixed)]
        if railing and "wind_not_covered" in codes:
            yield self._other_railings(outcome)
        if "existing" in job or not (codes & _OVERLOADED or (outcome.status == "fails" and _holds(railing))):
            return
        if railing and _is_solid(railing.entry):
            yield islice(self._other_railings(outcome), 1)
        if job["species"] != _STRONGEST:
            yield [self._strongest_species]
        if railing and job["railing_height"] > HOUSE_GUARD_HEIGHT + NOMINAL_HEIGHT and not codes:
            yield [self._railing_height(HOUSE_GUARD_HEIGHT, job["railing_height"])]
        if railing and not codes and job["railing"] == self.outcome.job["railing"]:  # Its posts are what fails.
            yield islice(self._other_railings(outcome), 1)
        if job["attachment"] == self.outcome.job["attachment"] == "freestanding":
            yield [self._other_attachment]
        if not self.found:
            yield [self._sized("depth", job["depth"] * _SHARE)]

    def _boards(self, outcome: DeckResult) -> Iterator[Ladder]:
        job, board = outcome.job, outcome.board
        assert board
        if job["angle"] != outcome.declared["angle"].default_value:
            yield [Change("boards at 90 degrees", {"angle": "90 deg"})]
        if "existing" in job and board.largest_spacing:
            text = wording.to_build(board.largest_spacing, outcome.units)
            yield [Change(f"more joists, at {text} or closer", {"joist_spacing": text})]
        others = (each for each in self.catalog.of_kind("decking") if each is not board.entry)
        able = (each for each in others if products.ask_board(each, job, False)[0].status == "ok")
        yield (Change(each.name, {"board": each.slug}) for each in able)

    def _railings(self, outcome: DeckResult) -> Iterator[Ladder]:
        job, railing = outcome.job, outcome.railing
        assert railing
        height = job["railing_height"]
        if "railing_post" in job or products.own_posts(railing.entry):
            posts = products.own_posts(railing.entry).items()
            yield [
                Change(f"“{name}” posts", {"railing_post": key})
                for key, name in posts
                if key != railing.job.get("post_size")
            ]
        usual = [each for each in (GUARD_HEIGHT, HOUSE_GUARD_HEIGHT) if abs(each - height) > NOMINAL_HEIGHT]
        heights = [each for each in usual if each < height or railing.status == "not_rated"]
        yield [self._railing_height(each, height) for each in sorted(heights, key=lambda each: abs(each - height))]
        yield self._other_railings(outcome)

    def _other_railings(self, outcome: DeckResult) -> Iterator[Change]:
        """Those with balusters come first, and of them any that is rated at this height."""
        job = outcome.job
        rail = {"height": job["railing_height"], "code": "IRC", "units": job["units"]}
        others = [each for each in self.catalog.of_kind("guardrail") if each.slug != job["railing"]]
        own_post = {"railing_post": ""} if "railing_post" in job else {}
        others.sort(key=lambda each: (_is_solid(each), bool(each.system.gaps(each.specs["design"], rail))))
        return (Change(each.name, {"railing": each.slug, **own_post}) for each in others)

    def _railing_height(self, height: float, was: float) -> Change:
        text = wording.length(height, self.outcome.units)
        caveat = IF_ALLOWED if height < min(was, GUARD_HEIGHT) else ""
        return Change(f"a railing {text} high{caveat}", {"railing_height": text})

    def _stairs(self) -> Iterator[Change]:
        job, declared = self.outcome.job, self.outcome.declared
        moved = {"stair_at": ""} if "stair_at" in job else {}
        if moved:
            yield Change("the stair in the middle of its side", moved)
        if job["stair_width"] > (least := declared["stair_width"].least):
            text = wording.length(least, job["units"], "up")
            yield Change(f"a stair {text} wide", {"stair_width": text})
        for side in ("front", "left", "right"):
            if side != job["stair_side"]:
                yield Change(f"the stair at the {side}", {"stair_side": side, **moved})

    @property
    def _fixed(self) -> dict[str, str]:
        """The inputs that leave every member to the design again."""
        job = self.outcome.job
        return {field.name: "" for field in inputs.FIXED_INPUTS if field.name in job and "existing" not in job}

    @property
    def _other_attachment(self) -> Change:
        attachment, words = _OTHER_ATTACHMENT[self.outcome.job["attachment"]]
        afresh = ", with its members chosen afresh" if self._fixed else ""
        return Change(words + afresh, {"attachment": attachment, **self._fixed})

    @property
    def _strongest_species(self) -> Change:
        return Change("a frame of southern pine", {"species": _STRONGEST})

    def _sized(self, name: str, most: float) -> Change:
        text = wording.length(whole(most / FOOT, "down") * FOOT, self.outcome.units, "down")
        return Change(f"a {name} of {text}", {name: text})


def _codes(outcome: DeckResult) -> set[str]:
    return {note.code for note in outcome.notes if note.kind == "not_rated"}


def _holds(railing: PlanResult | None) -> bool:
    return not railing or railing.status == "ok"


def _is_solid(railing: Entry) -> bool:
    return takes_the_wind(railing.system, railing.specs["design"])
