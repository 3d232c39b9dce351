"""Inputs, declared once. Forms, validation, the OpenAPI parameters and a report's table all come from these."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cached_property
from math import inf
from typing import Any

from apps.engine.model.trade_names import choice_key
from apps.engine.quantities.formatting import Rounding, write_quantity
from apps.engine.quantities.parsing import EXAMPLES, QuantityError, is_bare_number, parse_quantity, without_on_center
from apps.engine.quantities.tolerances import FULL, METRIC_SPACING
from apps.engine.quantities.units import DISTANCE, FOOT, LENGTH, Dimension, Units

# Input names and their engine values or choices. An input that was left out and has no default is absent.
Job = dict[str, Any]
# Looking for a near spelling is slow, so an error lists only so many.
MOST_UNKNOWN_NAMES = 10
AUTO = "auto"


class Assumed(float):
    """A value in a job that was left out, and that the engine chose. An answer says so."""


class InputError(ValueError):
    """Every problem with a set of inputs, by field."""

    def __init__(self, errors: Mapping[str, list[str]]) -> None:
        super().__init__("; ".join(f"{name}: {' '.join(problems)}" for name, problems in errors.items()))
        self.errors = dict(errors)


@dataclass(frozen=True, eq=False)
class Input:
    """One thing that a question is told: a quantity with its range, or a choice."""

    name: str
    label: str
    help: str
    dimension: Dimension | None = None  # None for a choice.
    least: float = 0.0
    most: float = 0.0
    choices: tuple[tuple[str, str], ...] = ()  # (value, label)
    default: str | None = None
    required: bool = False
    example: str = ""
    advanced: bool = False  # Rarely needed, so a form folds it away.
    bare_unit: str | None = None  # The unit of a bare number, where that does not follow `units`.
    suggestions: tuple[tuple[str, str], ...] = ()  # (text, label): usual values, which a form offers by name.
    in_feet: bool = False  # A LENGTH that people give in feet or meters, as they do a span.
    # For a LENGTH that is given both ways: the least that a bare number may stand for in inches or millimeters, and
    # the most in feet or meters. Without this, a bare number takes the field's unit and only the range guards it.
    plausible: tuple[float, float] | None = None
    blank: str = "None"  # What a list of choices calls leaving it out.
    takes_auto: bool = False  # A quantity that the engine chooses if it is given as AUTO.

    @cached_property
    def default_value(self) -> Any:
        return None if self.default is None else self.read(self.default, "us")

    @cached_property
    def _choices(self) -> dict[str, str]:
        return {value.lower(): value for value, _ in self.choices}

    def _choice(self, text: str) -> str | None:
        key = text.strip().lower()
        if key in self._choices or not self.name.endswith(("size", "species")):
            return self._choices.get(key)
        return self._choices.get(choice_key(key))

    def read(self, text: str, units: Units) -> Any:
        """The value of typed text. Raises QuantityError, which says what is wrong."""
        if self.dimension is None:
            if choice := self._choice(text):
                return choice
            raise QuantityError(f"Choose one of {', '.join(self._choices.values())}.")
        if self.takes_auto and text.strip().lower() == AUTO:
            return Assumed(self.default_value)
        # "6" could be feet or inches.
        bare_unit = None if self.dimension.name == "length" else self.unit(units)
        value = parse_quantity(self._spelled_out(text, units), self.dimension, bare_unit)
        if not self.least / FULL <= value <= self.most * FULL:
            least, most = self._write(self.least, units, "up"), self._write(self.most, units, "down")
            example = self.example or self.default
            if example and units == "si" and self.dimension.name == "length":
                example = self._write(self.read(example, "us"), units, "nearest", figures=2)
            raise QuantityError(f"This must be from {least} to {most}, such as {example}.")
        return min(max(value, self.least), self.most)

    def _spelled_out(self, text: str, units: Units) -> str:
        """A usual value for its name, and a spacing such as `16oc` with its unit, where only one is plausible."""
        if self.suggestions:
            return next((value for value, label in self.suggestions if choice_key(label) == choice_key(text)), text)
        if not self.name.endswith("spacing") or without_on_center(text.strip()) == text.strip():
            return text
        return text if len(self.readings(text, units)) > 1 else self.with_unit(text, units)

    def _write(self, value: float, units: Units, rounding: Rounding, figures: int = 4) -> str:
        dimension = self.dimension if 0 < value < FOOT else self.typed_in
        assert dimension
        return write_quantity(value, dimension, units, rounding, figures)

    def offers(self, text: object) -> bool:
        """Whether typed text is one of its choices. Any text may be a quantity."""
        return not self.choices or self._choice(str(text)) is not None

    @property
    def typed_in(self) -> Dimension | None:
        """Its dimension, with the units that people give it in."""
        return DISTANCE if self.in_feet else self.dimension

    def unit(self, units: Units) -> str:
        """What a form shows beside the field."""
        return self.bare_unit or self.typed_in.unit(units) if self.typed_in else ""

    def with_unit(self, text: str, units: Units, *, as_shown: bool = False) -> str:
        """Text with the unit that a bare number takes. One that is plausible in no unit stays bare, and is refused.

        Where both units are plausible it takes inches or millimeters, as released addresses did, unless `as_shown`
        says that it was typed beside the field's own unit.
        """
        number = without_on_center(text.strip())
        if not (self.dimension and is_bare_number(number)):
            return text
        readings = self.readings(number, units) if self.plausible else [f"{number} {self.unit(units)}".rstrip()]
        return readings[-1 if as_shown and self.in_feet else 0] if readings else text

    def readings(self, text: str, units: Units) -> list[str]:
        """What a bare length could plausibly stand for, the smaller first."""
        number, found = without_on_center(text.strip()), []
        if not (self.plausible and is_bare_number(number)):
            return []
        for scale, least, most in ((LENGTH, self.plausible[0], inf), (DISTANCE, 0, self.plausible[1])):
            with suppress(QuantityError):
                value = parse_quantity(number, LENGTH, scale.unit(units))
                if not value or least - METRIC_SPACING <= value <= most * FULL:
                    found.append(f"{number} {scale.unit(units)}")
        return found

    @property
    def hint(self) -> str:
        if self.dimension is None:
            return f"Choose one of {', '.join(self._choices.values())}."
        return f"Write it like {self.example or EXAMPLES[self.dimension.name]}."


BASIS = Input(
    "basis",
    "Basis",
    "Design applies the findings and is fit to build with. Published takes the source's own assumptions, to compare.",
    choices=(("design", "Design"), ("published", "As published")),
    default="design",
    advanced=True,
)
UNITS = Input(
    "units",
    "Units",
    "The units of the answer, and of a bare pressure, force or speed.",
    choices=(("us", "US"), ("si", "SI")),
    default="us",
)


def units_in(typed: Mapping[str, object]) -> Units:
    """The units that typed inputs ask for. A slip in them is left for `read_inputs` to report."""
    return "si" if str(typed.get("units", "")).strip().lower() == "si" else "us"


def read_inputs(declared: Mapping[str, Input], typed: Mapping[str, object]) -> tuple[Job, dict[str, list[str]]]:
    """The values that were typed, without defaults, and what is wrong with the rest."""
    units = units_in(typed)
    job: Job = {}
    errors: dict[str, list[str]] = {}
    unknown = [name for name in typed if name not in declared]
    for name in unknown[:MOST_UNKNOWN_NAMES]:
        errors[name[:80]] = [_unknown(name, declared)]
    if (more := len(unknown) - MOST_UNKNOWN_NAMES) > 0:
        errors[unknown[0][:80]].append(f"Besides those listed, {more:,} more of the names are not known.")
    for name, text in typed.items():
        if (field := declared.get(name)) is None:
            continue
        if isinstance(text, bool) or not isinstance(text, str | int | float):
            errors[name] = [f"Give this once, as text. {field.hint}"]
        elif text == "":
            errors[name] = [f"This is empty: give a value or leave it out. {field.hint}"]
        else:
            try:
                job[name] = field.read(text if isinstance(text, str) else _numeral(text), units)
            except QuantityError as error:
                errors[name] = [str(error)]
    for name, field in declared.items():
        if field.required and name not in typed:
            errors[name] = [f"This is required. {field.hint}"]
    return job, errors


def _numeral(number: float) -> str:
    return repr(number) if abs(number) < 1e30 else "inf"


def _unknown(name: str, declared: Mapping[str, Input]) -> str:
    close = get_close_matches(name[:40], declared, n=1, cutoff=0.75)
    advice = f"Did you mean {close[0]}?" if close else f"It takes {', '.join(declared)}."
    return f"This question has no such parameter. {advice}"
