"""What to do about a job that does not work, as data that the pages, the API and the reports all show."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from apps.common import wording


@dataclass(frozen=True)
class Change:
    """Something that the user could build otherwise."""

    words: str  # Completes "It would work with ...".
    inputs: Mapping[str, str] = field(default_factory=dict)  # As they are typed. An empty one is to be left out.
    product: str = ""  # The slug of another product to ask the same question of.


def together(changes: Sequence[Change]) -> Change:
    """Several changes as one. Only the first may be of the product."""
    *earlier, last = (change.words for change in changes)
    inputs = {name: text for change in changes for name, text in change.inputs.items()}
    return Change(f"{', '.join(earlier)}, and {last}" if earlier else last, inputs, changes[0].product)


@dataclass(frozen=True)
class Remedy(Change):
    """A change that has been worked out in full, with the verdict that it earns."""

    verdict: wording.Verdict = wording.WORKS  # It is another only where the job's own inputs allow no better.

    @property
    def text(self) -> str:
        return self.words if self.verdict is wording.WORKS else f"{self.words}, for a verdict of “{self.verdict}”"


@dataclass(frozen=True)
class MissingFact:
    """An input that was left out, so that the worst was assumed. Only the user knows its value."""

    name: str
    request: str  # Such as "Give the run's length".
    why: str

    @property
    def text(self) -> str:
        return f"{self.request}. {self.why}"


@dataclass(frozen=True)
class Advice:
    """It is empty for a job that works."""

    remedies: tuple[Remedy, ...] = ()  # The smallest change first.
    missing: tuple[MissingFact, ...] = ()
    last_resort: str = ""  # What to say where there is neither.

    @property
    def sentences(self) -> list[str]:
        ways = would_work_with([remedy.text for remedy in self.remedies]).lstrip()
        return list(filter(None, [ways, *(fact.text for fact in self.missing), self.last_resort]))


def would_work_with(remedies: Sequence[str]) -> str:
    """A sentence to add to a headline, with its leading space. It is empty if there are no remedies."""
    return f" It would work with {'; or with '.join(remedies)}." if remedies else ""
