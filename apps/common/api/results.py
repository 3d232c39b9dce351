"""The parts that the replies of all calculations share: inputs, checks, reactions, notes, working and versions."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import fields
from typing import Any, NamedTuple, get_args

from apps.common.api import replies as r
from apps.common.api.fields import described_as
from apps.common.api.replies import Field, Json, Reply, Source
from apps.engine import VERSION
from apps.engine.model.inputs import BASIS, Input, Job
from apps.engine.model.loads import LoadCase
from apps.engine.model.results import CheckResult, Figure
from apps.engine.quantities.units import FORCE, LENGTH, MOMENT, Dimension, Units
from apps.engine.working.lines import Line, write_steps
from apps.engine.working.recording import Step

LEVELS = ("asd", "strength")
ASD = r.constant("asd", LEVELS, "The level of the load: `asd` is allowable stress design.")
STRENGTH = r.constant("strength", LEVELS, "The level of the load. A wind load at `asd` level is 0.6 of this.")
BASES = [value for value, _ in BASIS.choices]

VERSIONS = Reply(
    "Versions",
    "The versions that gave the answer.",
    engine=r.text("Changes whenever a formula or a rule does.", source=lambda catalog_version: VERSION),
    catalogue=r.text("Changes whenever a product or its test data do.", source=str),
)
NOTE = Reply(
    "Note",
    "Something to know before relying on an answer. A finding has the same code as in the product's `findings`.",
    code=r.text(),
    kind=r.text("One of `not_rated`, `caution`, `open_point`, `difference` and `note`."),
    text=r.text(),
)
STEP = Reply(
    "Step",
    "A line of the working. The fields that do not apply to its kind are empty.",
    **{part.name: r.text() for part in fields(Line)},
)
REACTION = Reply(
    "Reaction",
    "What a post or a member puts on whatever holds it, in one load case.",
    support=r.text("Which support, such as a line post."),
    case=r.choice(get_args(LoadCase)),
    vertical=r.quantity(FORCE, "Downward. Uplift is negative.", "up"),
    shear=r.quantity(FORCE, "Horizontal.", "up"),
    moment=r.quantity(MOMENT, "In lbf·in, or in N·m.", "up"),
    level=ASD,
)
MATERIAL = Reply(
    "Material",
    "A line of the materials list.",
    item=r.text(),
    part=r.text("A code for the sort of thing, such as `fence-post`. It does not vary with the job or the units."),
    quantity=r.integer(),
    unit=r.text("What the quantity counts, such as `each` or `bag`."),
    length=r.quantity(LENGTH, "The length of each, for what is cut or sold by length.", figures=5, null=True),
)


class _Checked(NamedTuple):
    check: CheckResult
    unknown: Dimension  # Of the check's `allowable`.


CHECK = Reply(
    "Check",
    "One check. When the question finds an allowable value, the demand and the ratio are those at that value.",
    **r.within("check", {"key": r.text(), "title": r.text(), "reference": r.text("The clause or source it follows.")}),
    compares=r.text("What the demand and the capacity are.", source="check.mode"),
    allowable=r.measure(
        "What this check alone would allow.",
        "down",
        schema=r.QUANTITY,
        source=lambda c: (c.check.allowable, c.unknown),
        null=True,
    ),
    demand=r.measure(source=lambda c: (c.check.demand, c.check.dimension)),
    capacity=r.measure(source=lambda c: (c.check.capacity, c.check.dimension)),
    ratio=r.ratio("Demand over capacity, rounded up. It is null for a rating or a proof test.", "check.ratio"),
    ok=r.flag(source="check.ok"),
    stated=r.flag(
        "True where it passes on the source's word, and nothing here calculates it.", source="check.is_stated"
    ),
)


def checks(source: Callable[[Any], tuple[Sequence[CheckResult], Dimension]]) -> Field:
    """The `checks` field. Its source gives the checks, and the dimension of what each one allows."""

    def paired(subject: Any) -> list[_Checked]:
        found, unknown = source(subject)
        return [_Checked(check, unknown) for check in found]

    return r.many(CHECK, source=paired)


def steps(source: Source = "steps") -> Field:
    """The `steps` field, from recorded steps. It is left out where none were recorded."""

    def convert(recorded: Sequence[Step], units: Units) -> list[Json]:
        return [STEP.write(line) for line in write_steps(recorded, units)]

    listed = r.many(STEP, "The working, if `steps=true` was given.", optional=True)
    read = r.reader(source)
    return Field(listed.schema, convert, lambda subject: read(subject) or None)


def inputs(source: Callable[[Any], tuple[Job, Mapping[str, Input]]]) -> Field:
    """The `inputs` field. Its source gives the job and the inputs that are declared for it."""

    def convert(given: tuple[Job, Mapping[str, Input]], units: Units) -> Json:
        job, declared = given
        return {
            name: r.quantity_json(value, dimension, units, figures=r.INPUT_FIGURES)
            if (dimension := declared[name].dimension)
            else value
            for name, value in job.items()
            if name in declared and name not in ("basis", "units")
        }

    return r.field(described_as("InputsAsRead"), convert=convert, source=source)


def figure_json(figure: Figure, units: Units) -> Any:
    """A figure's value: a quantity, a plain number, or true or false."""
    if isinstance(figure.value, bool):
        return figure.value
    return r.quantity_json(figure.value, figure.dimension, units, figure.rounding)
