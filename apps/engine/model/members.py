"""A member is the smallest thing that can be checked: a joist, a post, a footing, or one bay of a product."""

from abc import ABC, abstractmethod

from apps.engine.model.loads import Loads, Reactions
from apps.engine.model.results import Answer, CheckResult
from apps.engine.quantities.tolerances import FULL
from apps.engine.working.recording import Measure, unrecorded


class Member(ABC):
    """Subclass it as a frozen dataclass whose fields are the member's inputs.

    `solving.members.largest` finds how far any one of those inputs can go. An assembly chains members, and gives
    each one the reactions of the one above as its loads.
    """

    @abstractmethod
    def checks(self, loads: Loads) -> list[CheckResult]:
        """Every check of the member under these loads. It passes only if all of them do."""

    @abstractmethod
    def reactions(self, loads: Loads) -> Reactions:
        """What the member puts on its supports under these loads."""

    @unrecorded
    def passes(self, loads: Loads) -> bool:
        """Whether every check passes. It is a trial, so it leaves no steps."""
        return all(check.ok for check in self.checks(loads))


def judge(
    key: str, title: str, reference: str, measure: Measure, *, part: str = "", limit: float = 1.0, rating: bool = False
) -> CheckResult:
    """Turns a comparison into a check's result. A `rating` is only passed or failed, and shows no ratio."""
    ratio, demand, capacity, mode, dimension = measure
    usage = ratio / limit
    # Noise above the limit must not be rounded up into a ratio that looks like a failure.
    shown = None if rating else limit if 1.0 < usage <= FULL else ratio
    return CheckResult(
        key, title, reference, part, mode, dimension, demand, capacity, shown, limit, usage, usage <= FULL
    )


def governing(checks: list[CheckResult]) -> CheckResult:
    """The worst failure; or else the hardest-worked part, since a rating that passes says nothing of effort."""
    candidates = [c for c in checks if not c.ok] or [c for c in checks if c.ratio is not None] or checks
    return max(candidates, key=lambda check: check.usage)


def largest_ratio(checks: list[CheckResult]) -> float | None:
    """The highest ratio of demand to capacity, or None where every check is a rating."""
    return max([check.ratio for check in checks if check.ratio is not None], default=None)


def settle(answer: Answer, checks: list[CheckResult]) -> None:
    """Gives an answer its checks and their verdict."""
    worst = governing(checks)
    answer.checks, answer.ratio = checks, largest_ratio(checks)
    answer.status, answer.governing = "ok" if worst.ok else "fails", worst.key
