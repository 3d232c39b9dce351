"""The form for a question about a kind of product."""

from collections.abc import Mapping

from apps.engine.footings.inputs import NEW_FENCE_CHOICES
from apps.engine.model.jobs import declared_inputs
from apps.engine.model.system import Kind
from apps.engine.wind.inputs import PRESSURE_INPUTS
from apps.jobs.pages.address import Address
from apps.jobs.pages.forms import JobForm, usual_values
from apps.jobs.pages.wind_choice import ways_of_giving


def starter_for(kind: Kind) -> dict[str, str]:
    """A new job of this kind: the usual size and, for posts set in the ground, the usual footing."""
    return usual_values(kind.inputs) | (NEW_FENCE_CHOICES if kind.in_ground else {})


def product_form(address: Address, kind: Kind, question: str, fixed: Mapping[str, str] | None = None) -> JobForm:
    """`question` may also be `layout`, or `selector`, which has an answer from the start."""
    declared, ways, first = declared_inputs(kind, question), ways_of_giving(kind, question), kind.inputs[0]
    starter = ({first.name: first.example} if question == "selector" else {}) | starter_for(kind)
    pressure = {field.name: field for field in PRESSURE_INPUTS if kind.takes_wind and field.name not in declared}
    form = JobForm(
        address, declared, ways=ways, fixed=fixed, starter=starter, is_fence=kind.in_ground, passing=pressure
    )
    if given := form.kept.get("wind_load"):
        form.notices.append(f"Your job's wind pressure of {given} is not checked here. It is kept for the other tabs.")
    return form
