"""Reads a plan as it was typed: its sides, their gates, and the inputs that hold for all of them."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from itertools import accumulate
from math import dist, remainder, tau

from apps.engine.layout.outline import SQUARE, Gate, Outline, Side
from apps.engine.model.inputs import UNITS, Input, InputError, Job, read_inputs, units_in
from apps.engine.model.jobs import declared_inputs, read_job
from apps.engine.model.system import Kind, height_input
from apps.engine.quantities.formatting import write_length, write_quantity, write_series
from apps.engine.quantities.tolerances import FULL, METRIC_SPACING
from apps.engine.quantities.units import ANGLE, DEGREE, DISTANCE, FOOT, Units
from apps.engine.solving.questions import SHORTEST_SPAN
from apps.engine.wind.inputs import RUN_LENGTH

MOST_SIDES = 40
MOST_GATES = 40
LONGEST_PLAN = RUN_LENGTH.most
# A closed plan may miss its start by this share of its length, up to 6 in, since bends are typed in whole degrees.
_MISCLOSURE, _MOST_MISCLOSURE = 0.0025, 6.0
_SHARPEST_TURN = 170 * DEGREE


class SignedInput(Input):
    """An input whose range holds for its size, whichever its sign."""

    def read(self, text: str, units: Units) -> float:
        text = text.strip()
        to_the_left = text.startswith(("-", "\N{MINUS SIGN}"))
        size: float = super().read(text[1:] if to_the_left else text, units)
        return -size if to_the_left else size


SIDE_LENGTH = replace(RUN_LENGTH, label="Length", help="Between the centers of its end posts.", required=True)
TURN = SignedInput(
    "turn",
    "Turn",
    "The bend at the side's start, to the right. A bend to the left is negative.",
    ANGLE,
    0,
    _SHARPEST_TURN,
    default="90 deg",
)
SIDE_HEIGHT = height_input("Height", "Where it is not the plan's. On a slope, give the greatest along the side.")
SIDE_HEIGHT = replace(SIDE_HEIGHT, required=False)
GATE_AT = Input(
    "at",
    "Distance from the start",
    "From the side's start to the center of the gate's first post.",
    DISTANCE,
    0,
    LONGEST_PLAN,
    required=True,
    example="10 ft",
)
GATE_WIDTH = Input(
    "width",
    "Width",
    "Between the centers of the gate's posts.",
    DISTANCE,
    SHORTEST_SPAN,
    30 * FOOT,
    required=True,
    example="4 ft",
)

_FROM_THE_CORNERS = "A plan finds its own corners and returns from its sides, so leave this out."
FOUND_BY_A_PLAN = {
    "length": "A plan's length is that of its sides, so leave this out.",
    **dict.fromkeys(("return_length", "returns", "post"), _FROM_THE_CORNERS),
}


@lru_cache(maxsize=256)
def plan_inputs(kind: Kind) -> Mapping[str, Input]:
    """The inputs that a plan takes beside its sides."""
    return {name: field for name, field in declared_inputs(kind, "layout").items() if name not in FOUND_BY_A_PLAN}


def read_plan(kind: Kind, typed: Mapping[str, object], sides: object, closed: object = False) -> tuple[Job, Outline]:
    """Reads a whole plan. Raises InputError with every problem, under `sides`, `closed` and `inputs.<name>`."""
    errors: dict[str, list[str]] = {}
    try:
        outline = read_outline(sides, closed, units_in(typed))
    except InputError as error:
        # Any outline will do to find what is wrong with the inputs.
        errors, outline = error.errors, Outline((Side(LONGEST_PLAN),))
    try:
        job = read_plan_inputs(kind, typed, outline)
    except InputError as error:
        errors = {f"inputs.{name}": problems for name, problems in error.errors.items()} | errors
    if errors:
        raise InputError(errors)
    return job, outline


def read_plan_inputs(kind: Kind, typed: Mapping[str, object], outline: Outline) -> Job:
    """The job that all of a plan's sides share. Its length is the whole plan's. Raises InputError."""
    errors = {name: [why] for name, why in FOUND_BY_A_PLAN.items() if name in typed}
    shared = {name: text for name, text in typed.items() if name not in errors}
    try:
        job = read_job(kind, "layout", shared | {"length": f"{outline.length:.9f} in"})
    except InputError as error:
        raise InputError(error.errors | errors) from None
    if errors:
        raise InputError(errors)
    return job


def read_outline(sides: object, closed: object = False, units: Units = "us") -> Outline:
    """Reads a plan's sides as the API takes them. Raises InputError, whose every message names its side."""
    if not isinstance(closed, bool):
        raise InputError({"closed": ["This must be true or false."]})
    if not isinstance(sides, list) or not sides:
        raise InputError({"sides": ['Give a list of one or more sides, such as [{"length": "45 ft"}].']})
    if len(sides) > MOST_SIDES:
        raise InputError({"sides": [f"A plan takes up to {MOST_SIDES} sides, and this one has {len(sides):,}."]})
    gates = (side.get("gates") if isinstance(side, Mapping) else None for side in sides)
    counts = (len(each) if isinstance(each, list) else 0 for each in gates)
    if too_many := _past_limit(counts, MOST_GATES, f"{MOST_GATES} gates"):
        raise InputError({"sides": too_many})
    problems: list[str] = []
    read = [_side(f"Side {number}", typed, units, problems) for number, typed in enumerate(sides, 1)]
    if not problems:
        outline = Outline(tuple(filter(None, read)), closed)
        longest = write_quantity(LONGEST_PLAN, DISTANCE, units)
        problems += _past_limit((side.length for side in outline.sides), LONGEST_PLAN * FULL, longest)
        if closed:
            outline = _closed(outline, "turn" in sides[0], units, problems)
    if problems:
        raise InputError({"sides": problems})
    return outline


def gate_problems(side: Side, units: Units) -> Iterator[str]:
    """Why a side's gates do not fit it. A gate touches a corner or another gate, or leaves room for a bay."""
    edges = [(0.0, "the side's start"), *((gate.end, "the gate before it") for gate in side.gates)]
    least = write_length(SHORTEST_SPAN, units)
    for gate, (edge, before) in zip(side.gates, edges, strict=False):
        name = f"the gate at {write_length(gate.at, units)}"
        gaps = [(gate.at - edge, before)]
        if gate is side.gates[-1]:
            gaps.append((side.length - gate.end, "the side's end"))
        for gap, what in gaps:
            if gap < -METRIC_SPACING:
                yield f"{name} does not fit. It runs {write_length(-gap, units, 'up')} past {what}."
            elif METRIC_SPACING < gap < SHORTEST_SPAN - METRIC_SPACING:
                left = write_length(gap, units, "down")
                yield f"{name} does not fit. It leaves only {left} to {what}: close that gap, or leave {least} or more."


def _record(name: str, typed: object, fields: tuple[Input, ...], units: Units, problems: list[str]) -> Job | None:
    names = [field.name for field in fields]
    if not isinstance(typed, Mapping):
        problems.append(f"{name} must be an object with its {write_series(names)}.")
        return None
    if (unknown := next((str(key)[:40] for key in typed if key not in names), None)) is not None:
        problems.append(f'{name} has no field named "{unknown}".')
        return None
    declared = {field.name: field for field in (*fields, UNITS)}
    values, errors = read_inputs(declared, {**typed, "units": units})
    problems += [f"{name}, {key}: {text}" for key, texts in errors.items() for text in texts]
    return None if errors else values


def _side(name: str, typed: object, units: Units, problems: list[str]) -> Side | None:
    gates: object = []
    if isinstance(typed, Mapping):
        gates, typed = typed.get("gates", []), {key: value for key, value in typed.items() if key != "gates"}
    values = _record(name, typed, (SIDE_LENGTH, TURN, SIDE_HEIGHT), units, problems)
    if not isinstance(gates, list):
        problems.append(f'{name}: its gates must be a list, such as [{{"at": "10 ft", "width": "4 ft"}}].')
        return None
    read = [
        _record(f"{name}, gate {number}", gate, (GATE_AT, GATE_WIDTH), units, problems)
        for number, gate in enumerate(gates, 1)
    ]
    if not values or None in read:
        return None
    as_typed = (Gate(gate["at"], gate["width"], place) for place, gate in enumerate(read) if gate)
    in_order = sorted(as_typed, key=lambda gate: gate.at)
    side = Side(values["length"], values.get("turn", SQUARE), tuple(in_order), values.get("height"))
    problems += [f"{name}: {problem}" for problem in gate_problems(side, units)]
    return side


def _past_limit(amounts: Iterable[float], limit: float, words: str) -> list[str]:
    """Names the first side, if any, at which the running total of an amount is over its limit."""
    over = [number for number, total in enumerate(accumulate(amounts), 1) if total > limit]
    return [f"Side {over[0]} takes the plan past its limit of {words}."] if over else []


def _closed(outline: Outline, first_turn_given: bool, units: Units, problems: list[str]) -> Outline:
    """The outline with the bend that its last side makes with its first."""
    (first, *others), count = outline.sides, len(outline.sides)
    if count < 3:
        problems.append(f"Side {count} does not close the plan: a closed plan needs three sides or more.")
        return outline
    gap = dist(outline.corners[-1], outline.corners[0])
    turn = remainder(-outline.headings[-1], tau)
    if gap > min(_MISCLOSURE * outline.length, _MOST_MISCLOSURE):
        length, closing = outline.closing_side()
        problems.append(
            f"Side {count} does not close the plan: it ends {write_length(gap, units)} from the start of side 1. "
            f"It would close with a length of {write_length(length, units)} and {_turn_words(closing)}."
        )
    elif abs(turn) > _SHARPEST_TURN * FULL:
        problems.append(f"Side {count} doubles back on side 1. No bend may be sharper than 170 degrees.")
    elif first_turn_given and abs(first.turn - turn) > DEGREE:
        problems.append(f"Side 1 starts with {_turn_words(turn)}, as the other sides have it. Leave its turn out.")
    return Outline((replace(first, turn=turn), *others), closed=True)


def _turn_words(turn: float) -> str:
    return f"a turn of {round(abs(turn) / DEGREE, 2):g} degrees to the {'left' if turn < 0 else 'right'}"
