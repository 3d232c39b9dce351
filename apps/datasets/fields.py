"""Form fields for what an engineer types."""

from datetime import date
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.utils import timezone

from apps.engine.quantities.parsing import EXAMPLES, QuantityError, parse_quantity
from apps.engine.quantities.units import Dimension


class TextField(forms.CharField):
    """Text that the database can store."""

    def validate(self, value: str) -> None:
        super().validate(value)
        try:
            value.encode()
        except UnicodeError:  # From a command line in another encoding.
            raise ValidationError("This is not valid text.") from None


def reading_choice(label: str, help_text: str, choices: Any) -> forms.ChoiceField:
    """A choice that settles what a file leaves unsaid. `choices` is a mapping, or pairs."""
    choices = {"": "As the file has it", **dict(choices)}
    return forms.ChoiceField(label=label, help_text=help_text, required=False, choices=choices)


class _FilesInput(forms.FileInput):
    allow_multiple_selected = True


class FilesField(forms.FileField):
    """Cleans to a list of uploads. An empty file is let through, for the reader to name."""

    widget = _FilesInput

    def __init__(self, **options: Any) -> None:
        super().__init__(allow_empty_file=True, **options)

    def clean(self, data: Any, initial: Any = None) -> list[Any]:
        clean_one, given = super().clean, data if isinstance(data, list) else [data]
        return [clean_one(upload) for upload in given if upload]


class DateField(forms.DateField):
    """An optional date that has passed, written year-month-day."""

    def __init__(self, **options: Any) -> None:
        super().__init__(
            required=False,
            input_formats=["%Y-%m-%d"],
            widget=forms.DateInput({"type": "date"}, "%Y-%m-%d"),
            error_messages={"invalid": "Write the date as year-month-day, such as 2018-05-18."},
            **options,
        )

    def validate(self, value: date | None) -> None:
        # The sender may be a day ahead of UTC.
        if value and ((value - timezone.now().date()).days > 1 or value.year < 1900):
            raise ValidationError("This must be a date in the past.")


class QuantityField(forms.CharField):
    """Cleans to the text as it was typed, once that is known to be a quantity with its unit."""

    def __init__(self, dimension: Dimension, **options: Any) -> None:
        self.dimension = dimension
        options.setdefault("help_text", f"Such as {EXAMPLES[dimension.name]}.")
        super().__init__(**options)

    def validate(self, value: str) -> None:
        super().validate(value)
        try:
            amount = parse_quantity(value, self.dimension) if value else 1
        except QuantityError as error:
            raise ValidationError(str(error)) from None
        if not 1e-9 < amount < 1e12:
            raise ValidationError("This is far too large." if amount > 1 else "This must be more than zero.")
