"""Which of a form's fields come before the answer, and which are folded away."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from apps.engine.model.inputs import Input
from apps.jobs.pages.controls import Control

MOST_FIRST = 4
# The engine counts these as rarely needed, but each often changes what gets built.
_OFTEN_NEEDED = ("angle", "frost_depth", "restraint")


@dataclass(frozen=True)
class Arrangement:
    first: list[Control]  # Always in view.
    more: list[Control]  # In view on a desktop, and one tap away on a phone.
    rare: list[Control]  # Rarely needed, and still at their defaults.

    @property
    def needs_more(self) -> bool:
        """Whether a folded field has to be filled in or corrected."""
        return any(control.errors for control in self.more)


def first_fields(declared: Mapping[str, Input], is_fence: bool) -> list[str]:
    """The fields that most decide an answer: those that are required, the sizes, and last the site's loads."""
    loads = [name for name in ("wind_speed", "exposure", "snow_load") if name in declared]
    required = [name for name, field in declared.items() if field.required and name not in loads]
    # A fence stands in the ground, so its length matters most. Anything else stands on a deck.
    sizes = ("length",) if is_fence else ("base_height", "length")
    others = [name for name in dict.fromkeys((*sizes, *declared)) if name in declared and name not in required + loads]
    usual = [name for name in others if not declared[name].advanced]
    return [*required, *usual[: max(0, MOST_FIRST - len(required) - len(loads))], *loads]


def arrange(controls: Sequence[Control], first: Sequence[str]) -> Arrangement:
    """Sorts a form's fields. One that has been typed in is never among the rare ones, since it decides the answer."""
    rest = {control.field.name: control for control in controls}
    # A pressure is shown in place of the speed, when wind is given that way.
    names = [*first, "wind_load"] if "wind_speed" in first else first
    ahead = [rest.pop(name) for name in names if name in rest]
    more = [control for control in rest.values() if not _is_rare(control)]
    rare = [control for control in rest.values() if _is_rare(control)]
    # Fields that share a row come together, so that they leave no gaps.
    return Arrangement(ahead, sorted(more, key=lambda control: control.is_wide), rare)


def _is_rare(control: Control) -> bool:
    field = control.field
    return field.advanced and field.name not in _OFTEN_NEEDED and not control.text and not control.errors
