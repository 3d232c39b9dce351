"""Defines an API reply once. The same definition writes its JSON and describes it in the OpenAPI schema.

    POST = Reply(
        "Post",
        "A post of a run.",
        position=position(),
        corner=flag("Whether the run turns here.", source="is_corner"),
        depth=quantity(LENGTH, "How deep to dig.", rounding="up", null=True),
    )
    POST.write(post, "us")  # The JSON.
    POST.serializer  # For `extend_schema`. `documented` takes the reply itself.

A field reads the attribute of its own name, unless `source` is another (dotted) name or a function of the subject.
`null=True` declares that it can be null. With `optional=True` a None is left out instead; with both, ABSENT is.
DRF's serializers do the same job, but copy their fields for each use, which costs more than the calculation does.
"""

from collections.abc import Callable, Iterable, Mapping
from copy import deepcopy
from dataclasses import dataclass, replace
from math import floor
from operator import attrgetter
from typing import Any, TypedDict, Unpack

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from apps.common.api.fields import TYPED_VALUE, reference
from apps.engine.quantities.formatting import Rounding, significant
from apps.engine.quantities.units import DISTANCE, LENGTH, NUMBER, Dimension, Units

Json = dict[str, Any]
Source = str | Callable[[Any], Any]
Schema = serializers.Field[Any, Any, Any, Any]
Serializer = type[serializers.Serializer[Any]]

# An input is echoed as it was read, not cut to a result's four figures.
INPUT_FIGURES = 8
ABSENT = object()


class Options(TypedDict, total=False):
    source: Source
    null: bool
    optional: bool


@dataclass(frozen=True)
class Field:
    """One field of a reply. `convert` turns its value, which is never None, into JSON in the units asked for."""

    schema: Schema
    convert: Callable[[Any, Units], Any] | None = None
    source: Source | None = None


def reader(source: Source) -> Callable[[Any], Any]:
    """The function that finds a source's value on a subject."""
    return attrgetter(source) if isinstance(source, str) else source


def component(name: str, description: str, /, **fields: Schema) -> Serializer:
    """A named part of the schema alone, as for a request's body. A field may have a name that a serializer uses."""
    members = {"__doc__": description, "get_fields": lambda self: {key: deepcopy(fields[key]) for key in fields}}
    return type(f"{name}Serializer", (serializers.Serializer,), members)


class Reply:
    """A JSON object of the API, under its name in the schema."""

    def __init__(self, name: str, description: str, /, **fields: Field) -> None:
        self.name, self.fields = name, fields
        self.serializer = component(name, description, **{key: each.schema for key, each in fields.items()})
        self._writers = [
            (key, reader(each.source or key), each.convert, each.schema.required or each.schema.allow_null)
            for key, each in fields.items()
        ]

    def write(self, subject: Any, units: Units = "us") -> Json:
        """The JSON for a subject."""
        body: Json = {}
        for name, read, convert, keeps_null in self._writers:
            value = read(subject)
            if value is None:
                if keeps_null:
                    body[name] = None
            elif value is not ABSENT:
                body[name] = convert(value, units) if convert else value
        return body


def within(source: Source, fields: Mapping[str, Field]) -> dict[str, Field]:
    """Fields that read from a part of the subject, to spread into a reply: `**within("answer", VERDICT.fields)`."""

    def inner(name: str, each: Field) -> Source:
        own = each.source or name
        if isinstance(source, str) and isinstance(own, str):
            return f"{source}.{own}"
        first, then = reader(source), reader(own)
        return lambda subject: then(first(subject))

    return {name: replace(each, source=inner(name, each)) for name, each in fields.items()}


def field(
    schema: Callable[..., Schema],
    about: str = "",
    convert: Callable[[Any, Units], Any] | None = None,
    **options: Unpack[Options],
) -> Field:
    """A field of any DRF type, for what the functions below do not cover."""
    described = schema(
        help_text=about or None, allow_null=options.get("null", False), required=not options.get("optional")
    )
    return Field(described, convert, options.get("source"))


def text(about: str = "", **options: Unpack[Options]) -> Field:
    """A string."""
    return field(lambda **given: serializers.CharField(allow_blank=True, **given), about, **options)


def texts(about: str = "", **options: Unpack[Options]) -> Field:
    """A list of strings."""
    return list_of(serializers.CharField, about, lambda values, units: list(values), **options)


def list_of(
    child: Callable[[], Schema], about: str, convert: Callable[[Any, Units], Any] | None, **options: Unpack[Options]
) -> Field:
    """A list of any DRF type."""
    return field(lambda **given: serializers.ListField(child=child(), **given), about, convert, **options)


def choice(values: Iterable[str], about: str = "", **options: Unpack[Options]) -> Field:
    """One of a few strings."""
    return field(lambda **given: serializers.ChoiceField(list(values), **given), about, **options)


def constant(value: str, values: Iterable[str], about: str = "") -> Field:
    """A choice that is always the same in this reply."""
    return choice(values, about, source=lambda subject: value)


def flag(about: str = "", **options: Unpack[Options]) -> Field:
    """True or false."""
    return field(serializers.BooleanField, about, **options)


def integer(about: str = "", **options: Unpack[Options]) -> Field:
    """A whole number."""
    return field(serializers.IntegerField, about, **options)


def number(about: str = "", rounding: Rounding = "nearest", figures: int = 4, **options: Unpack[Options]) -> Field:
    """A number with no unit."""
    return field(serializers.FloatField, about, lambda value, units: significant(value, rounding, figures), **options)


def ratio(about: str = "Demand over capacity, rounded up. Above 1, it fails.", source: Source = "ratio") -> Field:
    """A ratio of demand to capacity, or null where there is none."""
    return number(about, "up", null=True, source=source)


def quantity_json(
    value: float | None, dimension: Dimension, units: Units, rounding: Rounding = "nearest", figures: int = 4
) -> Any:
    """An engine value as `{"value", "unit"}`, or as a plain number where it has no unit."""
    if value is None:
        return None
    if dimension is NUMBER:
        return significant(value, rounding, figures)
    unit, factor = (LENGTH if dimension is DISTANCE else dimension).shown[units]
    return {"value": significant(value * factor, rounding, figures), "unit": unit}


QUANTITY = component(
    "Quantity",
    "A value with its unit. With `units=us` these are in, psf, mph and lbf; with `units=si`, mm, kPa, m/s and N.",
    value=serializers.FloatField(),
    unit=serializers.CharField(),
)
QUANTITY_REFERENCE = reference("Quantity")


@extend_schema_field({"oneOf": [QUANTITY_REFERENCE, {"type": "number"}]})
class Measure(serializers.CharField):
    """In the schema, a quantity or a plain number."""


@extend_schema_field(TYPED_VALUE)
class TypedValue(serializers.CharField):
    """In the schema, an input in a request's body: text, a bare number, or true or false."""


def quantity(
    dimension: Dimension, about: str = "", rounding: Rounding = "nearest", figures: int = 4, **options: Unpack[Options]
) -> Field:
    """A value with its unit. Round an allowable down, and a load or a requirement up."""

    def convert(value: float, units: Units) -> Any:
        return quantity_json(value, dimension, units, rounding, figures)

    return field(serializers.FloatField if dimension is NUMBER else QUANTITY, about, convert, **options)


def measure(
    about: str = "",
    rounding: Rounding = "nearest",
    figures: int = 4,
    schema: Callable[..., Schema] = Measure,
    **options: Unpack[Options],
) -> Field:
    """A value whose dimension varies: its source gives (value, dimension). If it always has a unit, pass QUANTITY."""
    return field(
        schema, about, lambda pair, units: quantity_json(pair[0], pair[1], units, rounding, figures), **options
    )


def position(about: str = "", **options: Unpack[Options]) -> Field:
    """A place along a run, or a distance between two. It has four decimals, so that the parts add up to the whole."""

    def convert(value: float, units: Units) -> Json:
        return {"value": floor(LENGTH.convert(value, units) * 1e4 + 0.5) / 1e4, "unit": LENGTH.unit(units)}

    return field(QUANTITY, about, convert, **options)


def one(reply: Reply, about: str = "", **options: Unpack[Options]) -> Field:
    """Another reply, nested."""
    return field(reply.serializer, about, reply.write, **options)


def many(reply: Reply, about: str = "", **options: Unpack[Options]) -> Field:
    """A list of another reply."""

    def convert(subjects: Iterable[Any], units: Units) -> list[Json]:
        return [reply.write(subject, units) for subject in subjects]

    return field(lambda **given: reply.serializer(many=True, **given), about, convert, **options)


def page_of(reply: Reply, name: str, description: str) -> Reply:
    """A page of a list. Its subject is what `apps.common.api.views.paginate` returns."""
    return Reply(
        name,
        description,
        count=integer("How many there are on all pages together."),
        next=text("The address of the next page.", null=True),
        previous=text("The address of the page before.", null=True),
        results=many(reply),
    )
