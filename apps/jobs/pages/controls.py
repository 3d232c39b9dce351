"""A declared input as a form shows it."""

from dataclasses import dataclass

from django.utils.safestring import mark_safe

from apps.engine.model.inputs import Input
from apps.engine.quantities.formatting import significant
from apps.engine.quantities.units import DISTANCE, LENGTH, Units
from apps.sites.exposures import exposure_picture

_HALF_ROW = 16  # Characters that fit in a list half the width of a phone.


@dataclass(frozen=True)
class Option:
    value: str
    label: str
    picture: str = ""


@dataclass(frozen=True)
class Control:
    field: Input
    text: str
    units: Units
    errors: list[str]
    way: str | None = None  # The way of giving wind that it belongs to. The form hides it while another is chosen.
    pictures: tuple[Option, ...] = ()  # To pick from, in place of a list.

    @property
    def is_wrong(self) -> bool:
        """A field that is merely still empty is asked for, and not marked as a mistake."""
        return bool(self.errors and self.text)

    @property
    def advice(self) -> str:
        """An empty field is being asked for, so it needs only its hint."""
        return " ".join(self.errors).removeprefix("This is required. ")

    @property
    def value(self) -> str:
        return self.text or (self._listed and self.field.default) or ""

    @property
    def unit(self) -> str:
        """What a bare number is taken in."""
        return self.field.unit(self.units)

    @property
    def placeholder(self) -> str:
        field = self.field
        text = field.default or field.example
        if field.typed_in and text and not field.bare_unit:
            number = field.typed_in.convert(field.read(text, "us"), self.units)
            text = f"{significant(number, figures=4 if field.default else 3):g}"
        return text if field.default or not text else f"e.g. {text}"

    @property
    def keyboard(self) -> str:
        """A phone shows digits alone, except for a name, or a size such as 6 ft or 30 in."""
        return "text" if self.field.dimension in (None, LENGTH, DISTANCE) and self.field.name != "length" else "decimal"

    @property
    def is_wide(self) -> bool:
        """Whether it needs a row of the form to itself."""
        return bool(self.pictures) or any(len(label) > _HALF_ROW for _, label in self._listed)

    @property
    def _listed(self) -> tuple[tuple[str, str], ...]:
        return self.field.choices or self.field.suggestions

    @property
    def has_pictures(self) -> bool:
        return bool(self.pictures) or self.field.name == "exposure"

    @property
    def options(self) -> list[Option]:
        """What there is to pick from. A field that is typed in has nothing."""
        if not self._listed:
            return []
        if self.pictures:
            return list(self.pictures)
        if self.has_pictures:
            return [Option(value, label, mark_safe(exposure_picture(value))) for value, label in self.field.choices]
        options = [] if self.field.default else [Option("", "Choose…" if self.field.required else self.field.blank)]
        options += [Option(value, label) for value, label in self._listed]
        # A choice that was refused is kept, or the next change to the form would put the default in its place.
        return options + ([] if any(o.value == self.value for o in options) else [Option(self.value, self.value)])
