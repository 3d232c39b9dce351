from datetime import timedelta
from functools import partialmethod

from django.core.exceptions import ValidationError
from django.db import models
from django.utils import timezone
from django.utils.formats import date_format

from apps.accounts.states import STATES
from apps.engine.model.inputs import Input
from apps.engine.model.jobs import declared_inputs
from apps.engine.quantities.parsing import MAX_LENGTH, QuantityError, is_bare_number
from apps.engine.standalone import WALL_INPUTS
from apps.engine.systems import KINDS

# A site's fields that hold a quantity, and the input that each must be valid as.
QUANTITIES = {
    "wind_speed": WALL_INPUTS["wind_speed"],
    "category_i_wind_speed": WALL_INPUTS["wind_speed"],
    "snow_load": declared_inputs(KINDS["decking"], "selector")["snow_load"],
}


class NamedSite(models.Model):
    """A jurisdiction's design figures, for dealers to pick. Quantities are kept as typed text, with their units."""

    class SnowLevel(models.TextChoices):
        ASD = "asd", "Allowable stress (ASCE 7-16 and earlier)"
        STRENGTH = "strength", "Strength (ASCE 7-22 and the 2024 IBC)"

    name = models.CharField(max_length=100, help_text="The town, city or county, such as Acton or Hennepin County.")
    state = models.CharField(max_length=2, choices=STATES)
    wind_speed = models.CharField(
        max_length=MAX_LENGTH,
        blank=True,
        help_text="The speed for homes (Risk Category II), with its unit, such as 115 mph.",
    )
    category_i_wind_speed = models.CharField(
        "Risk Category I wind speed",
        max_length=MAX_LENGTH,
        blank=True,
        help_text="The lower speed, which a user may choose for a fence. It is never used for a guard or a deck.",
    )
    special_wind_region = models.BooleanField(
        default=False, help_text="The source says that winds here can be stronger than the mapped speed."
    )
    speed_level = models.CharField(
        max_length=10, blank=True, choices=WALL_INPUTS["speed_level"].choices, help_text=WALL_INPUTS["speed_level"].help
    )
    edition = models.CharField(
        max_length=10, blank=True, choices=WALL_INPUTS["edition"].choices, help_text=WALL_INPUTS["edition"].help
    )
    snow_load = models.CharField(
        max_length=MAX_LENGTH, blank=True, help_text="What a deck there is designed for, with its unit, such as 50 psf."
    )
    snow_level = models.CharField(
        max_length=10,
        blank=True,
        choices=SnowLevel,
        help_text="Left empty, the load is taken at allowable-stress level, which is the cautious reading.",
    )
    source = models.CharField(max_length=300, help_text="The ordinance, form or look-up that gives these figures.")
    source_url = models.URLField("link to the source", max_length=500, blank=True)
    source_date = models.DateField(
        "date of the source", null=True, blank=True, help_text="When the source was issued or took effect."
    )
    checked_on = models.DateField(
        null=True, blank=True, help_text="When someone last compared the figures with the source. Empty if nobody has."
    )

    # Released names. Django gives them only to a date that cannot be empty.
    _by_date = models.Model._get_next_or_previous_by_FIELD  # type: ignore[attr-defined]
    get_next_by_checked_on = partialmethod(_by_date, field=checked_on, is_next=True)
    get_previous_by_checked_on = partialmethod(_by_date, field=checked_on, is_next=False)

    class Meta:
        ordering = ["state", "name"]
        constraints = [models.UniqueConstraint(fields=["name", "state"], name="one_site_per_name_and_state")]

    def __str__(self) -> str:
        return f"{self.name}, {self.state}"

    def clean(self) -> None:
        errors, values = {}, {}
        for name, field in QUANTITIES.items():
            try:
                values[name] = _read(field, getattr(self, name))
            except QuantityError as error:
                errors[name] = str(error)
        if not (self.wind_speed or self.snow_load):
            errors["wind_speed"] = "Give a wind speed, a snow load or both."
        for name in ("speed_level", "edition"):
            if bool(getattr(self, name)) != bool(self.wind_speed):
                errors[name] = "A wind speed needs this." if self.wind_speed else "This needs a wind speed."
        if "wind_speed" in values and values.get("category_i_wind_speed", 0) > values["wind_speed"]:
            errors["category_i_wind_speed"] = (
                "This cannot be more than the Risk Category II speed. Are the two swapped?"
                if self.wind_speed
                else "This needs the Risk Category II speed beside it."
            )
        # Some territories are a day ahead of the server.
        if self.checked_on and self.checked_on > timezone.localdate() + timedelta(days=1):
            errors["checked_on"] = "This is in the future."
        if errors:
            raise ValidationError(errors)

    def figures(self, kind: str = "", risk_category: str = "II") -> dict[str, str]:
        """The site's figures as typed inputs. Keep those that the question declares.

        The lower speed is given only when the kind is `fence` and the user has chosen Risk Category I.
        """
        names = ("wind_speed", "speed_level", "edition", "snow_load")
        figures = {name: text for name in names if (text := getattr(self, name))}
        if self.snow_load:
            figures["snow_level"] = self.snow_level or self.SnowLevel.ASD.value
        if self.category_i_wind_speed:
            figures["risk_category"] = "II"
            if (kind, risk_category) == ("fence", "I"):
                figures |= {"wind_speed": self.category_i_wind_speed, "risk_category": "I"}
        return figures

    def differences(self, other: "NamedSite") -> list[str]:
        """Each figure or detail that another record of this site gives differently, in words."""
        theirs = other._details()
        return [
            f"{title} from {ours or 'none'} to {theirs[title] or 'none'}"
            for title, ours in self._details().items()
            if ours != theirs[title]
        ]

    @property
    def summary(self) -> str:
        """Every figure and detail that it has, on one line."""
        return "; ".join(f"{title} {text}" for title, text in self._details().items() if text)

    def _details(self) -> dict[str, str]:
        fields = [each for each in self._meta.concrete_fields if each.name not in ("id", "name", "state", "checked_on")]
        values = {str(each.verbose_name): getattr(self, each.name) for each in fields}
        return {title: "yes" if value is True else str(value or "") for title, value in values.items()}

    @property
    def citation(self) -> str:
        """The source and its dates, to follow the word "From" in an answer or a report."""
        dated = ""
        if self.source_date and self.source_date.isoformat() not in self.source:
            dated = f", dated {date_format(self.source_date, 'F j, Y')}"
        checked = f", checked on {date_format(self.checked_on, 'F j, Y')}" if self.checked_on else ""
        return f"{self.source}{dated}{checked}"

    @property
    def caution(self) -> str:
        """What must be shown wherever the site's wind speed is used. It is empty for most sites."""
        if not self.special_wind_region:
            return ""
        return (
            f"{self} is in a special wind region, where hills and valleys can make the wind stronger than the listed "
            "speed. Ask the building department which speed to use."
        )


def _read(field: Input, text: str) -> float:
    if text and is_bare_number(text):
        raise QuantityError(f"This needs its unit. {field.hint}")
    return float(field.read(text, "us")) if text else 0.0
