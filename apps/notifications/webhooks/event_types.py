"""What a webhook can tell of. An app registers its own types when it is ready."""

from dataclasses import dataclass


@dataclass(frozen=True)
class EventType:
    name: str
    label: str


# Nobody subscribes to this one. It goes to the endpoint that it is asked for.
TEST = EventType("webhook.test", "A test")
_registered: dict[str, EventType] = {}


def register(*types: EventType) -> None:
    _registered.update({each.name: each for each in types})


def choices() -> list[tuple[str, str]]:
    """The name and label of each type that an endpoint can ask for."""
    return [(each.name, each.label) for each in _registered.values()]


def names() -> list[str]:
    return list(_registered)
