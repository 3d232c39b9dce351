"""Wood deck boards by the IRC's table of joist spacings and, past that table's loads, by the NDS as well."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import cast

from apps.engine.framing import design_values, loading, lumber, spans
from apps.engine.framing.lumber import JOIST_SIZES, SPECIES, Size, Species
from apps.engine.framing.requirements import SCREW_IN_THE_JOIST
from apps.engine.model.lab import DataError
from apps.engine.model.loads import Loads, Wind
from apps.engine.model.results import Answer, Figure, Instruction, Note
from apps.engine.model.system import Growth, Rule, within_rating
from apps.engine.quantities.formatting import write_length, write_quantity
from apps.engine.quantities.tolerances import FULL, METRIC_LOAD
from apps.engine.quantities.units import ANGLE, DEGREE, FORCE, LENGTH, MOMENT, PRESSURE, Length, Pressure
from apps.engine.standards import ac174, beams
from apps.engine.standards.asce7 import total_line_load
from apps.engine.standards.irc2021 import IRC
from apps.engine.standards.nds2018 import NDS
from apps.engine.systems.decking import (
    LOAD_WORDS,
    WIDEST_GAP,
    Decking,
    DeckingInputs,
    DeckingSystem,
    joists_line,
    loads_of,
    usual_spacing,
)
from apps.engine.working.recording import Measure, compare, given, say, unrecorded, worst

_SQUARE, _SHARPEST = 90 * DEGREE, 45 * DEGREE
_NEWER_EDITIONS = ("2021", "2024")


@dataclass(frozen=True, eq=False, kw_only=True)
class Plank(Decking):
    lumber: str  # What to buy, as it begins a sentence.
    square_spacing: Length
    diagonal_spacing: Length
    diagonal_spacing_before_2021: Length
    table_live_load: Pressure
    table_snow_load: Pressure
    size: str = ""  # Such as 2x6, if the NDS has design values for it. Otherwise the table is its only rating.

    def joist_distance(self, span: float, angle: float) -> float:
        """The table is of joist spacings, so every span here is one already."""
        return span

    @cached_property
    def flat(self) -> Size:
        """Its section, laid flat. It takes no credit for that (the NDS's flat use factor)."""
        return Size(self.size, self.width, self.thickness or 0.0)

    @property
    def table_loads(self) -> dict[str, float]:
        return {"live_load": self.table_live_load, "snow_load": self.table_snow_load}


def _is_square(job: DeckingInputs) -> bool:
    return job["angle"] * FULL >= _SQUARE


def _tabulated(plank: Plank, job: DeckingInputs) -> float:
    if _is_square(job):
        return plank.square_spacing
    is_newer = job.get("code_edition") in _NEWER_EDITIONS
    return plank.diagonal_spacing if is_newer else min(plank.diagonal_spacing, plank.diagonal_spacing_before_2021)


@unrecorded
def _past_the_table(plank: Plank, job: DeckingInputs) -> list[str]:
    return [load for load, pressure in loads_of(job).items() if pressure > plank.table_loads[load] * METRIC_LOAD]


def _on_one_board(plank: Plank, job: DeckingInputs, spacing: float) -> tuple[Loads, float]:
    """(its line loads, its own span)"""
    loads = loads_of(job)
    dead = given("D", "Dead load", loading.LEAST_DEAD_LOAD, PRESSURE, f"{IRC} R507")
    pressures = Loads(dead, loads.get("live_load", 0.0), loads.get("snow_load", 0.0))
    width = given("t", "Width of a board and the widest gap beside it", plank.width + WIDEST_GAP, LENGTH)
    return loading.on_strip(pressures, width), ac174.board_span(s=spacing, theta=job["angle"])


def _species(job: DeckingInputs) -> list[Species]:
    return [SPECIES[job["species"]]] if "species" in job else list(SPECIES.values())


def _of_the_species(job: DeckingInputs, value: Callable[[Species], float]) -> float:
    return design_values.least_of(_species(job), value)


def bending(plank: Plank, job: DeckingInputs, spacing: float, wind: Wind) -> Measure:
    loads, span = _on_one_board(plank, job, spacing)

    def under(case: loading.Case) -> Measure:
        moment = beams.uniform_moment(w=total_line_load(w_D=loads.dead, w_q=case.load), L=span)
        capacity = _of_the_species(job, lambda each: spans.moment_capacity(each, plank.flat, 1, case.duration, 1.0))
        return compare(f"Moment under {case.name}", moment, capacity, MOMENT)

    return worst(*map(under, loading.cases(loads)))


def shear(plank: Plank, job: DeckingInputs, spacing: float, wind: Wind) -> Measure:
    loads, span = _on_one_board(plank, job, spacing)

    def under(case: loading.Case) -> Measure:
        force = beams.two_span_shear(w=total_line_load(w_D=loads.dead, w_q=case.load), L=span)
        capacity = _of_the_species(job, lambda each: spans.allowable_shear(each, plank.flat, 1, case.duration, 1.0))
        return compare(f"Shear under {case.name}", force, capacity, FORCE)

    return worst(*map(under, loading.cases(loads)))


def deflection(plank: Plank, job: DeckingInputs, spacing: float, wind: Wind) -> Measure:
    loads, span = _on_one_board(plank, job, spacing)
    case, rigidity = loading.heaviest(loads), _of_the_species(job, lambda each: spans.rigidity(each, plank.flat, 1))
    sag = beams.uniform_deflection(w=case.load, L=span, EI=rigidity)
    limit = beams.deflection_limit(L=span, n=spans.DEFLECTION_RATIO)
    return compare(f"Deflection under {case.name}", sag, limit, LENGTH)


def table(plank: Plank, job: DeckingInputs, spacing: float, wind: Wind) -> Measure:
    lie = "square" if _is_square(job) else "diagonal"
    is_older = not _is_square(job) and _tabulated(plank, job) < plank.diagonal_spacing
    say(f"The boards are {lie} to the joists{', under the 2018 IRC or an earlier one' if is_older else ''}.")
    return within_rating("Joist spacing", spacing, _tabulated(plank, job))


_TABLE = Rule("rating", "The code's table", f"{IRC} Table R507.7", table, growth=Growth(span=1), pass_fail=True)
_CALCULATED = (
    Rule("strength", "Bending strength", f"{NDS} 3.3", bending, growth=Growth(span=2)),
    Rule("shear", "Shear", f"{NDS} 3.4", shear, growth=Growth(span=1)),
    Rule("deflection", "Deflection", f"{IRC} Table R301.7", deflection, growth=Growth(span=3)),
)


class WoodBoard(DeckingSystem[Plank]):
    key = "wood_board"
    title = "Wood deck board"
    spec_type = Plank
    other_data = lumber.AS_OTHER_DATA
    code = "IRC"
    adds_dead_load = True

    def rules(self, spec: Plank, job: DeckingInputs) -> Sequence[Rule[Plank]]:
        return (*_CALCULATED, _TABLE) if _past_the_table(spec, job) else (_TABLE,)

    def rated_span(self, spec: Plank, job: DeckingInputs) -> float:
        return _tabulated(spec, job)

    def spacing_to_build(self, job: DeckingInputs, allowable: float) -> float:
        return usual_spacing(allowable)

    def gaps(self, spec: Plank, job: DeckingInputs) -> list[Note]:
        gaps, units = [], job["units"]
        if job["angle"] * FULL < _SHARPEST:
            least = write_quantity(_SHARPEST, ANGLE, units)
            text = f"The code's table covers only boards that cross the joists at {least} or more."
            gaps.append(Note("angle_not_covered", text, "not_rated", f"an angle of {least}", (("angle", _SHARPEST),)))
        for load in () if spec.size else _past_the_table(spec, job):
            most = spec.table_loads[load]
            limit = f"a {LOAD_WORDS[load]} of {write_quantity(most, PRESSURE, units, 'down')}"
            text = f"The code's table stops at {limit}, and this board has no design values to go further with."
            instead = ((load, most), ("snow_level", "asd")) if load == "snow_load" else ((load, most),)
            gaps.append(Note("load_not_covered", text, "not_rated", f"{limit} or less", instead))
        return gaps

    def limits(self, spec: Plank) -> list[Figure]:
        limits = [
            Figure("max_span", "Joist spacing, with the boards square", spec.square_spacing, rounding="down"),
            Figure("max_diagonal_span", "Joist spacing, with them diagonal", spec.diagonal_spacing, rounding="down"),
        ]
        if (older := spec.diagonal_spacing_before_2021) < spec.diagonal_spacing:
            limits.append(Figure("max_older_span", "Diagonal, before the 2021 IRC", older, rounding="down"))
        for load, most in () if spec.size else spec.table_loads.items():
            limits.append(Figure(f"max_{load}", f"Highest {LOAD_WORDS[load]}", most, PRESSURE, "down"))
        return limits

    def trial_jobs(self, spec: Plank) -> list[dict[str, str]]:
        if not spec.thickness:
            raise DataError("A wood board needs its thickness.")
        sizes = {size.name: (size.thickness, size.depth) for size in JOIST_SIZES}
        if spec.size and sizes.get(spec.size) != (spec.thickness, spec.width):
            raise DataError(f"The size must be one of {', '.join(sizes)}, with its dressed thickness and width.")
        trials = [{"live_load": "40 psf"}, {"live_load": "40 psf", "angle": "45 deg"}]
        return [*trials, *([{"live_load": "100 psf", "snow_load": "300 psf"}] if spec.size else [])]

    def notes(self, spec: Plank, answer: Answer) -> list[Note]:
        job, notes = cast(DeckingInputs, answer.job), super().notes(spec, answer)
        if "code_edition" not in job and not _is_square(job) and _tabulated(spec, job) < spec.diagonal_spacing:
            older, newer = (write_length(each, job["units"]) for each in (_tabulated(spec, job), spec.diagonal_spacing))
            text = (
                f"No IRC edition was given, so diagonal boards are held to the 2018 edition's joists at {older}. "
                f"The 2021 and 2024 editions allow {newer}."
            )
            notes.append(Note("older_edition", text))
        if _past_the_table(spec, job):
            text = "The load is more than the code's table of boards covers, so they are also calculated by the NDS."
            weakest = "" if "species" in job else " No species was given, so each check takes the weakest."
            notes.append(Note("beyond_the_table", text + weakest))
        return notes

    def installation(self, spec: Plank, answer: Answer) -> list[Instruction]:
        job, units = cast(DeckingInputs, answer.job), answer.job["units"]
        least, most = write_length(spec.gap, units, "up"), write_length(WIDEST_GAP, units, "down")
        screw = write_length((spec.thickness or 0.0) + SCREW_IN_THE_JOIST, units, "up")
        corners = "" if _is_square(job) else " Where a corner board is too short for that, add blocking under it."
        boards = (
            f"{spec.lumber}, of {lumber.any_of(_species(job))}, treated or naturally durable. Every board rests on "
            f"three joists or more, and ends on one.{corners} Leave gaps of {least} to {most} once the wood is dry. "
            "Lay no pavers or other topping on the boards."
        )
        screws = (
            f"Drive two No. 8 deck screws, {screw} long and made for treated wood, through each board at each joist."
        )
        return [joists_line(answer), Instruction("Boards", boards, "boards"), Instruction("Screws", screws, "screws")]
