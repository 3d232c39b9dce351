"""Lays out a plan of several sides, with corners and gates. Each side is a wall with its own wind."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import product
from math import inf
from typing import Any, NamedTuple

from apps.engine.layout.heights import add_lower_sides, jobs_by_height, shared_sizes
from apps.engine.layout.outline import Gate, Outline
from apps.engine.layout.parts import Placed, Post, post_title
from apps.engine.layout.plan_inputs import gate_problems
from apps.engine.layout.runs import SHORT_RUN, Layout, is_short, zones_from_an_end
from apps.engine.layout.setting_out import Case, Frame
from apps.engine.layout.side_wind import SideWind
from apps.engine.layout.strength import Strength
from apps.engine.layout.stretches import FixedPost
from apps.engine.layout.summary import complete_layout, list_materials, show_checks, worst_cases
from apps.engine.model.inputs import Job
from apps.engine.model.loads import Wind
from apps.engine.model.materials import Part, Role, merge_materials
from apps.engine.model.results import Answer, Note, Zone
from apps.engine.model.specs import Spec
from apps.engine.model.system import System
from apps.engine.quantities.formatting import write_length
from apps.engine.quantities.tolerances import METRIC_SPACING
from apps.engine.quantities.units import Units
from apps.engine.solving.questions import SHORTEST_SPAN, coverage_gaps, has_wind
from apps.engine.solving.remedies import changes_to_try
from apps.engine.working.recording import say, unrecorded

_GATE = Note(
    "gate",
    "Each gate is taken as closed and solid, and each of its posts carries all of its wind. "
    "The gate's weight, its hinges and its latch are left to its maker.",
)
_MESH_GATE = replace(_GATE, text=_GATE.text.replace("closed and solid", "closed and of the fence's bare mesh"))
_OPEN_GATE = replace(_GATE, text=_GATE.text.replace("closed and solid", "closed and as open as the bays"))
_ALL_GATE = Note(
    "all_gate",
    "This plan is all gate. The product is rated only by the span of its bays, and no source rates a gate.",
    "not_rated",
)
_ANGLED = Note(
    "angled_corner",
    "The sources cover square corners only. At any other bend the post is checked as a corner post, "
    "but how the infill is fixed to it at that angle is left to the manufacturer.",
    "caution",
)
_JOINED = Note(
    "joined_sides",
    "Sides that meet at a bend of less than 75 degrees, or that run on past a jog shorter than twice the height, are "
    "taken as one long wall, with end zones at each bend. A jog does not count as a return.",
)
_TWO_HEIGHTS = Note(
    "two_heights",
    "The forces on a post between two heights are worked as if all that it carries were of the greater. "
    "A return relieves only a side that is no higher than it.",
)
_LEAF = Part("gate", Role.OTHER)
_GATE_STEP, _NARROWEST_GATE = 6, 30


@dataclass(frozen=True)
class PlanSide:
    """One side, laid out. Positions run from its start."""

    number: int
    length: float
    turn: float | None  # None for the first side of an open plan.
    gates: tuple[Gate, ...]
    wall_length: float  # ASCE 7's B.
    returns: tuple[float, float]  # At its start and at its end.
    posts: list[Post]  # Both of its end posts are here, although a neighboring side shares them.
    bays: list[Placed]
    zones: list[Zone]  # Empty with no wind.
    height: float = 0.0


@dataclass(slots=True, kw_only=True)
class Plan(Layout):
    """A layout of several sides. Its `posts` and `bays` have each one once, in order along the outline."""

    outline: Outline
    wall_job: Job  # The wall that takes the most wind, as a job for one straight run.
    sides: list[PlanSide] = field(default_factory=list)
    jobs: dict[float, Job] = field(default_factory=dict)  # For the sides of each height, with their line post.

    def wall_jobs(self, side: PlanSide) -> list[Job]:
        """A side as a job for one straight run, with the wind from each of its ends."""
        job = self.jobs.get(side.height, self.answer.job)
        return [wall.job(job) for wall in set(_walls(self.outline, side.number - 1))]


def lay_out_plan(system: System[Any], spec: Spec, job: Job, outline: Outline) -> Plan:
    """The fewest posts that pass along an outline. `job` comes from `read_plan_inputs`."""
    job = system.implied(spec) | job
    if all(side.height for side in outline.sides):
        job = job | {"height": max(outline.heights)}
    answer, outline = Answer("check", job, "not_rated"), replace(outline, height=job.get("height", 0.0))
    if gaps := _gaps(system, spec, job, outline):
        answer.notes = gaps
        return Plan(answer, outline=outline, wall_job=job)
    frame, jobs = _frame(system, spec, job, outline)
    if gaps := _wind_gaps(system, spec, job, frame, jobs):
        answer.notes = gaps
        return Plan(answer, outline=outline, wall_job=job)
    cases = frame.narrowest_cases()
    if not any(case.checked.checks for case in cases):
        answer.notes = [_ALL_GATE]
        return Plan(answer, outline=outline, wall_job=job)
    found = frame.set_out() if _all_pass(cases) else None
    cases = found.cases if found else cases

    def place(case: Case, part: str) -> str:
        title = post_title(case.post.kind, case.post.is_corner) if case.post else "line post"
        where = f"at the {title.lower()}" if part == "post" else "in the bay that starts"
        return f"{where} {write_length(case.position, job['units'])} along side {case.side + 1}"

    wall_job = _show_wind(system, spec, answer, frame, cases, jobs)
    answer.job = jobs[max(jobs)] | {"height": outline.height}
    show_checks(answer, frame.strength, cases, place)
    if not found:
        answer.notes.append(_why_it_fails(answer, worst_cases(cases)[answer.governing or ""][0]))
        return Plan(answer, outline=outline, wall_job=wall_job)

    answer.job = jobs[max(jobs)]
    complete_layout(answer, frame.strength, found)
    if len(jobs) > 1:
        add_lower_sides(system, spec, answer, list(jobs.values()))
    answer.job = answer.job | {"height": outline.height}
    answer.notes += _notes(outline, frame)
    gates = Counter((gate.width, side.height or job["height"]) for side in outline.sides for gate in side.gates)
    if gates:
        answer.unchecked.append("gate")
    materials = list_materials(system, spec, answer)
    leaf = "Gate, by others: opening between post centers"
    leaves = (_LEAF.row(leaf, n, width).described(height=height) for (width, height), n in sorted(gates.items()))
    materials += merge_materials(leaves, job["units"])
    sides = [
        PlanSide(
            index + 1,
            side.length,
            side.turn if index or outline.closed else None,
            side.gates,
            outline.wall_length(index),
            outline.returns(index),
            [replace(answer.posts[post], position=position) for post, position in found.side_posts[index]],
            found.side_bays[index],
            wind.worse_zones if has_wind(job) else [],
            outline.heights[index],
        )
        for index, (side, wind) in enumerate(zip(outline.sides, frame.winds, strict=True))
    ]
    answer.notes += _crowded_posts(sides, job["units"])
    return Plan(
        answer, answer.posts, answer.bays, [], materials, outline=outline, wall_job=wall_job, sides=sides, jobs=jobs
    )


@unrecorded
def plan_remedies(system: System[Any], spec: Spec, plan: Plan) -> list[str]:
    """Changes that would each make a plan work, all of them tried. Each completes "It would work with ..."."""
    answer, job = plan.answer, plan.answer.job
    if answer.status == "ok":
        return []
    tries = changes_to_try(system, spec, answer)
    found = [words for words, changed in tries if _passes(system, spec, job | changed, plan.outline)]
    return [*found, gate_words(width, job["units"])] if (width := widest_gate(system, spec, plan)) else found


@unrecorded
def widest_gate(system: System[Any], spec: Spec, plan: Plan) -> int | None:
    """The width to narrow a plan's gates to, where that is enough to make it pass."""
    job = plan.answer.job
    narrower = list(_narrower_gates(plan.outline, job["units"]))
    if not (narrower and _passes(system, spec, job, narrower[-1][1])):
        return None
    first = bisect_left(narrower, True, hi=len(narrower) - 1, key=lambda each: _passes(system, spec, job, each[1]))
    return narrower[first][0]


def gate_words(width: float, units: Units) -> str:
    return f"no gate wider than {write_length(width, units, 'down')} between post centers"


def _passes(system: System[Any], spec: Spec, job: Job, outline: Outline) -> bool:
    outline = replace(outline, height=job.get("height", 0.0))
    is_rated = not _gaps(system, spec, job, outline)
    return is_rated and _all_pass(_frame(system, spec, job, outline)[0].narrowest_cases())


def _narrower_gates(outline: Outline, units: Units) -> Iterator[tuple[int, Outline]]:
    widest = max((gate.width for side in outline.sides for gate in side.gates), default=0.0)
    for width in reversed(range(_NARROWEST_GATE, int(widest), _GATE_STEP)):
        sides = tuple(
            replace(side, gates=tuple(Gate(gate.at, min(gate.width, width)) for gate in side.gates))
            for side in outline.sides
        )
        if not any(any(gate_problems(side, units)) for side in sides):
            yield width, replace(outline, sides=sides)


def _gaps(system: System[Any], spec: Spec, job: Job, outline: Outline) -> list[Note]:
    """Why a plan is not rated. A reason that a side's own height brings names that side."""
    gaps = coverage_gaps(system, spec, "check", job) if outline.height in outline.heights else []
    for height in sorted(set(outline.heights) - {outline.height}):
        side = f"Side {outline.heights.index(height) + 1} is {write_length(height, job['units'])} high."
        own = (note for note in coverage_gaps(system, spec, "check", job | {"height": height}) if note not in gaps)
        gaps += [Note(note.code, f"{side} {note.text}", note.kind) for note in own]
    if not gaps and shared_sizes(system, spec, job, outline.heights) == []:
        text = "No one post in its table serves all of these heights. Make a plan for each height."
        gaps.append(Note("post_not_covered", text, "not_rated"))
    return gaps


def _wind_gaps(system: System[Any], spec: Spec, job: Job, frame: Frame, jobs: dict[float, Job]) -> list[Note]:
    """Why the first side whose wind the sources do not cover is not rated: with any post, or with the one picked."""
    sides = zip(frame.winds, frame.outline.heights, strict=True) if has_wind(job) else ()
    for number, (wind, height) in enumerate(sides, 1):
        for own in (job | {"height": height}, jobs[height]):
            if gaps := system.wind_gaps(spec, own, wind.highest):
                return [replace(note, text=f"Side {number} is not rated. {note.text}") for note in gaps]
    return []


def _all_pass(cases: list[Case]) -> bool:
    """A plan with nothing to check does not pass."""
    return {check.ok for case in cases for check in case.checked.checks} == {True}


class _Wall(NamedTuple):
    """A straight wall whose zones are those from one end of a side."""

    length: float
    unjogged_length: float
    return_length: float

    def job(self, job: Job) -> Job:
        job = job | ({"in_layout": True} if "post_size" in job else {})  # Its corner posts are sized by themselves.
        return job | (self._asdict() | {"returns": "both"} if "exposure" in job else {"length": self.length})


def _walls(outline: Outline, index: int) -> list[_Wall]:
    """A side's wall from its start, and from its end."""
    return [_Wall(outline.wall_length(index), outline.unjogged_length(index), each) for each in outline.returns(index)]


@unrecorded
def _frame(system: System[Any], spec: Spec, job: Job, outline: Outline) -> tuple[Frame, dict[float, Job]]:
    """The outline with its wind and its fixed posts, and the job for each height."""

    @cache
    def zones(wall: _Wall, height: float) -> list[Zone]:
        own = wall.job(job | {"height": height})
        return zones_from_an_end(Answer("check", own, "ok"), *system.openings(spec, own))

    winds, worst = [], dict[float, Wind]()
    for index, (side, height) in enumerate(zip(outline.sides, outline.heights, strict=True)):
        from_start, from_end = _walls(outline, index)
        # A jog does not spare a short side Case B.
        short = is_short(job | {"length": from_start.unjogged_length, "height": height})
        winds.append(wind := SideWind(side.length, zones(from_start, height), zones(from_end, height), short))
        worst[height] = max(worst.get(height, wind.highest), wind.highest, key=lambda each: each.on_infill)
    jobs = jobs_by_height(system, spec, job, worst)
    strengths = {
        height: Strength(
            system, spec, system.post_job(own, at_end=False)[0], system.corner_job(own), worst[height].rise
        )
        for height, own in jobs.items()
    }
    ends = [_end_post(outline, index) for index in range(len(outline.sides))]
    ends.append(ends[0] if outline.closed else FixedPost("end"))
    return Frame(strengths[max(jobs)], outline, winds, ends, [strengths[each] for each in outline.heights]), jobs


def _end_post(outline: Outline, index: int) -> FixedPost:
    """The post at a side's start. Where the side runs straight on from another height, one of the two ends there."""
    if not (neighbor := outline.neighbor(index, -1)):
        return FixedPost("end")
    if neighbor[1] > 0:
        return FixedPost("corner", True, takes_whole_bay=True)
    return FixedPost("line" if outline.heights[neighbor[0]] == outline.heights[index] else "end", takes_whole_bay=True)


def _show_wind(
    system: System[Any], spec: Spec, answer: Answer, frame: Frame, cases: list[Case], jobs: dict[float, Job]
) -> Job:
    """Works the wind on the record: for the wall that takes the most, and then for the governing post and bay.

    Gives the job of the first, whose one spacing would hold on every side.
    """
    job, units, outline = answer.job, answer.job["units"], frame.outline
    ranked = sorted(worst_cases(cases).values(), key=lambda pair: (pair[1].ratio is None, -pair[1].usage))
    by_part = {check.part: case for case, check in reversed(ranked)}
    governing = [(case.side, case.from_end) for case in (ranked[0][0], *by_part.values())]

    def load(place: tuple[int, bool]) -> float:
        wind = frame.winds[place[0]]
        zones = wind.from_end if place[1] else wind.from_start
        return max(zone.wind.on_infill for zone in zones) * outline.heights[place[0]] ** 2

    windiest = max((*governing, *product(range(len(outline.sides)), (False, True))), key=load)
    walls: dict[tuple[_Wall, float], tuple[int, bool]] = {}
    for side, from_end in (windiest, *governing) if "wind_speed" in job else (windiest,):
        walls.setdefault((_walls(outline, side)[from_end], outline.heights[side]), (side, from_end))
    worked = [Answer("check", wall.job(jobs[height]), "ok") for wall, height in walls]
    for each, ((wall, _), (side, from_end)) in zip(worked, walls.items(), strict=True):
        if "wind_speed" in job:
            corner = f"a return of {write_length(wall.return_length, units)}" if wall.return_length else "no return"
            say(f"Side {side + 1}", "heading")
            say(f"The wind below blows from this side's {'end' if from_end else 'start'}, which has {corner}.")
        zones_from_an_end(each, *system.openings(spec, each.job))
    answer.site, answer.wall, answer.notes = worked[0].site, worked[0].wall, worked[0].notes
    return worked[0].job


def _why_it_fails(answer: Answer, case: Case) -> Note:
    shortest, side = write_length(SHORTEST_SPAN, answer.job["units"]), case.side + 1
    if case.post and case.post.gates.width:
        text = (
            f"The gate on side {side} puts more load on its post than the post can take, even beside a {shortest} bay."
        )
        return Note("gate_too_wide", text, "caution")
    return Note("span_too_short", f"Side {side} fails even with its posts {shortest} apart.", "caution")


def _notes(outline: Outline, frame: Frame) -> Iterator[Note]:
    bends = [found[1] for index in range(len(outline.sides)) if (found := outline.neighbor(index, -1))]
    if crossing := next(outline.crossings(), None):
        text = (
            f"Sides {crossing[0] + 1} and {crossing[1] + 1} touch or cross, and no post is shared between them. "
            "Check the turns, or make the plan a closed one."
        )
        yield Note("sides_cross", text, "caution")
    if any(bend and abs(bend - 90) > 1 for bend in bends):
        yield _ANGLED
    if len(set(outline.heights)) > 1:
        yield _TWO_HEIGHTS
    if not frame.strength.line.windy:
        return
    is_mesh = frame.strength.is_mesh
    if not is_mesh and any(outline.wall_length(n) > side.length for n, side in enumerate(outline.sides)):
        yield _JOINED
    if any(wind.is_short for wind in frame.winds):
        yield SHORT_RUN
    if any(side.gates for side in outline.sides):
        yield _MESH_GATE if is_mesh else _OPEN_GATE if "solidity" in frame.strength.line.job else _GATE


def _crowded_posts(sides: list[PlanSide], units: Units) -> Iterator[Note]:
    """A short side in high wind can need bays that are narrower than the shortest span that is ever allowed."""
    width, number = min(((bay.width, side.number) for side in sides for bay in side.bays), default=(inf, 0))
    if width < SHORTEST_SPAN - METRIC_SPACING:
        text = (
            f"Side {number} passes only with two of its posts {write_length(width, units, 'down')} apart, which may "
            "be too close to build. Change that side's length, or choose a stronger product."
        )
        yield Note("posts_too_close", text, "caution")
