"""Evaluates a product's rules, and solves them for a span or a pressure."""

from collections.abc import Callable, Iterable
from typing import Generic

from apps.engine.inputs import Job
from apps.engine.recording import say
from apps.engine.results import CheckResult, Wind
from apps.engine.solver import largest_passing
from apps.engine.system import Rule, S, System
from apps.engine.units import PSF

# A check solved for its own limit must pass at that limit, float noise and all.
FULL = 1 + 1e-9
CALM = Wind(0.0, 0.0)


class Checker(Generic[S]):
    """One product on one basis, for one job."""

    __slots__ = ("job", "rated_span", "rules", "spec", "system")

    def __init__(self, system: System[S], spec: S, job: Job, *, windy: bool) -> None:
        self.system, self.spec, self.job = system, spec, job
        self.rules = [rule for rule in system.rules(spec, job) if windy or not rule.by_wind]
        self.rated_span = system.rated_span(spec, job)

    def check(self, rule: Rule[S], span: float, wind: Wind, introduce: Callable[[], None] | None = None) -> CheckResult:
        locator = self.spec.locators.get(rule.key)
        reference = f"{rule.clause}; {locator}" if locator else rule.clause
        say(rule.title, "heading", reference)
        if introduce:
            introduce()
        ratio, demand, capacity, mode, dimension = rule.measure(self.spec, self.job, span, wind)
        limit = self.system.ratio_limit(self.spec, self.job, rule.key)
        usage = ratio / limit
        # Noise above the limit must not be rounded up into a ratio that looks like a failure.
        shown = None if rule.pass_fail else limit if 1 < usage <= FULL else ratio
        return CheckResult(
            rule.key,
            rule.title,
            reference,
            rule.part,
            mode,
            dimension,
            demand,
            capacity,
            shown,
            limit,
            usage,
            usage <= FULL,
        )

    def check_all(self, span: float, wind: Wind) -> list[CheckResult]:
        return [self.check(rule, span, wind) for rule in self.rules]

    def usage(self, rules: Iterable[Rule[S]], span: float, wind: Wind) -> float:
        spec, job, limit = self.spec, self.job, self.system.ratio_limit
        return max((rule.measure(spec, job, span, wind)[0] / limit(spec, job, rule.key) for rule in rules), default=0.0)

    def largest_span(self, rule: Rule[S], wind: Wind) -> float:
        spec, job, measure = self.spec, self.job, rule.measure
        limit = self.system.ratio_limit(spec, job, rule.key)
        return largest_passing(lambda span: measure(spec, job, span, wind)[0] / limit, self.rated_span)

    def allowable_span(self, wind: Wind) -> float | None:
        """For when each check's own allowable is not wanted. Only the rules that fail on the way down are solved."""
        span = self.rated_span
        for rule in self.rules:
            if self.usage((rule,), span, wind) > FULL:
                if not rule.by_span:
                    return None
                span = self.largest_span(rule, wind)
                if not span:
                    return None
        return span

    def largest_pressure(self, rule: Rule[S], span: float) -> float:
        """Uniform, at ASD level."""
        spec, job, measure = self.spec, self.job, rule.measure
        limit = self.system.ratio_limit(spec, job, rule.key)
        return largest_passing(lambda p: measure(spec, job, span, Wind(p, p))[0] / limit, 25 * PSF)


def governing(checks: list[CheckResult]) -> CheckResult:
    """The worst failure; or else the hardest-worked part, since a rating that passes says nothing of effort."""
    candidates = [c for c in checks if not c.ok] or [c for c in checks if c.ratio is not None] or checks
    return max(candidates, key=lambda check: check.usage)
