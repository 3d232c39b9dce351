"""What a form holds before anything is typed."""

from apps.engine.footings.inputs import NEW_FENCE_CHOICES
from apps.engine.model.system import Kind


def starter_for(kind: Kind) -> dict[str, str]:
    """A new job of this kind: the usual size and, for posts set in the ground, the usual footing."""
    starter = {field.name: field.example for field in kind.inputs if field.required and field.example}
    names = {field.name for field in kind.inputs}
    return starter | {name: text for name, text in NEW_FENCE_CHOICES.items() if name in names}
