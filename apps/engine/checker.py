"""Evaluates a product's rules, and solves them for a span or a pressure."""

from collections.abc import Callable, Iterable, Mapping
from operator import attrgetter
from typing import Generic

from apps.engine.inputs import Job
from apps.engine.recording import current_steps, say
from apps.engine.results import CheckResult, Wind
from apps.engine.solver import largest_passing
from apps.engine.specs import Spec
from apps.engine.system import Rule, S, System
from apps.engine.units import PSF

# A check solved for its own limit must pass at that limit, float noise and all.
FULL = 1 + 1e-9
CALM = Wind(0.0, 0.0)


class Checker(Generic[S]):
    """One product on one basis, for one job."""

    __slots__ = ("job", "limits", "rated_span", "rules", "spec", "system")

    def __init__(self, system: System[S], spec: S, job: Job, *, windy: bool) -> None:
        self.system, self.spec, self.job = system, spec, job
        rules = system.rules(spec, job)
        self.rules = rules if windy else [rule for rule in rules if not rule.by_wind]
        self.rated_span = system.rated_span(spec, job)
        self.limits = {rule.key: 1.0 for rule in rules} | system.ratio_limits(spec, job)

    def check(self, rule: Rule[S], span: float, wind: Wind, introduce: Callable[[], None] | None = None) -> CheckResult:
        key = rule.key
        reference = _reference(self.spec, key, rule.clause)
        if current_steps() is not None:
            say(rule.title, "heading", reference)
            if introduce:
                introduce()
        ratio, demand, capacity, mode, dimension = rule.measure(self.spec, self.job, span, wind)
        limit = self.limits[key]
        usage = ratio / limit
        # Noise above the limit must not be rounded up into a ratio that looks like a failure.
        shown = None if rule.pass_fail else limit if 1 < usage <= FULL else ratio
        return CheckResult(
            key, rule.title, reference, rule.part, mode, dimension, demand, capacity, shown, limit, usage, usage <= FULL
        )

    def check_all(self, span: float, wind: Wind) -> list[CheckResult]:
        return [self.check(rule, span, wind) for rule in self.rules]

    def usage_of(self, rule: Rule[S], span: float, wind: Wind) -> float:
        """Above 1 the rule fails."""
        return rule.measure(self.spec, self.job, span, wind)[0] / self.limits[rule.key]

    def usages(self, span: float, wind: Wind) -> list[float]:
        spec, job, limits = self.spec, self.job, self.limits
        return [rule.measure(spec, job, span, wind)[0] / limits[rule.key] for rule in self.rules]

    def usage(self, rules: Iterable[Rule[S]], span: float, wind: Wind) -> float:
        return max((self.usage_of(rule, span, wind) for rule in rules), default=0.0)

    def largest_span(self, rule: Rule[S], wind: Wind, start: float | None = None, used: float | None = None) -> float:
        spec, job, measure, limit = self.spec, self.job, rule.measure, self.limits[rule.key]
        return largest_passing(lambda span: measure(spec, job, span, wind)[0] / limit, start or self.rated_span, used)

    def allowable_span(self, wind: Wind, at_least: Mapping[Rule[S], float] | None = None) -> float | None:
        """For when each check's own allowable is not wanted: only the rules that fail on the way down are solved.

        `at_least` gives spans that rules are known to allow. The likeliest to govern should come first in it.
        """
        span = self.rated_span
        for rule, known in (at_least or dict.fromkeys(self.rules, 0.0)).items():
            if known < span and (used := self.usage_of(rule, span, wind)) > FULL:
                span = self.largest_span(rule, wind, span, used) if rule.by_span else 0.0
                if not span:
                    return None
        return span

    def largest_pressure(self, rule: Rule[S], span: float) -> float:
        """Uniform, at ASD level."""
        spec, job, measure, limit = self.spec, self.job, rule.measure, self.limits[rule.key]
        return largest_passing(lambda p: measure(spec, job, span, Wind(p, p))[0] / limit, 25 * PSF)


def _reference(spec: Spec, key: str, clause: str) -> str:
    locator = spec.locators.get(key)
    return f"{clause}; {locator}" if locator else clause


def governing(checks: list[CheckResult]) -> CheckResult:
    """The worst failure; or else the hardest-worked part, since a rating that passes says nothing of effort."""
    candidates = [c for c in checks if not c.ok] or [c for c in checks if c.ratio is not None] or checks
    return max(candidates, key=attrgetter("usage"))
