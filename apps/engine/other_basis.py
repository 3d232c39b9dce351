"""An answer's verdict on the other basis. Most checks are the same there, so it starts from where the answer ended."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from apps.engine.checker import CALM, FULL, Checker
from apps.engine.questions import SHORTEST_SPAN, ask, coverage_gaps
from apps.engine.results import Answer, Wind
from apps.engine.site_wind import worst_wind
from apps.engine.solver import largest_passing
from apps.engine.specs import Spec
from apps.engine.system import Rule, System


@dataclass(slots=True)
class Counterpart:
    verdict: Answer  # It may have no checks, and has a ratio only for a check.
    moved: set[str]  # The checks that differ, at the first answer's span.


def on_other_basis(system: System[Any], spec: Spec, basis: str, answer: Answer) -> Counterpart:
    question, job, span = answer.question, answer.job, answer.span
    if span is None or coverage_gaps(system, spec, question, job):
        return Counterpart(ask(system, spec, question, job, basis, brief=True), set())
    wind = worst_wind(answer.site.wall, answer.site.speed, basis) if answer.site else answer.load or CALM
    if question == "allowable-wind-load":
        wind = Wind(wind.on_post, wind.on_infill)
    checker = Checker(system, spec, job, windy=answer.load is not None)
    rules = checker.rules
    if len(rules) != len(answer.checks):
        return Counterpart(ask(system, spec, question, job, basis, brief=True), set())
    used = checker.usages(span, wind)
    moved = {
        check.key for check, usage in zip(answer.checks, used, strict=True) if abs(usage - check.usage) > 1e-7 * usage
    }

    verdict = Answer(question, job, "ok", answer.dimension, load=answer.load and wind)
    if question == "check":
        _judge(checker, verdict, used)
    elif answer.status != "ok" or (answer.wall and not answer.site) or not _solve(checker, verdict, span, wind, used):
        verdict = ask(system, spec, question, job, basis, brief=True)
    return Counterpart(verdict, moved)


def _judge(checker: Checker[Any], verdict: Answer, used: list[float]) -> None:
    every = list(zip(used, checker.rules, strict=True))
    failed = [(usage, rule) for usage, rule in every if usage > FULL]
    rated = [(usage, rule) for usage, rule in every if not rule.pass_fail]
    verdict.status = "fails" if failed else "ok"
    verdict.governing = max(failed or rated or every, key=lambda pair: pair[0])[1].key
    ratios = ((1.0 if 1 < usage <= FULL else usage) * checker.limits[rule.key] for usage, rule in rated)
    verdict.ratio = max(ratios, default=None)


def _solve(checker: Checker[Any], verdict: Answer, span: float, wind: Wind, used: list[float]) -> bool:
    """Finds the allowable, unless the verdict is a failure, which needs every check to name its cause."""
    for_span = verdict.question == "allowable-span"
    usage: Callable[[Rule[Any], float], float] = (
        (lambda rule, x: checker.usage_of(rule, x, wind))
        if for_span
        else (lambda rule, p: checker.usage_of(rule, span, Wind(p, p)))
    )
    start = span if for_span else wind.on_post
    solvable = []
    for each, rule in zip(used, checker.rules, strict=True):
        if rule.by_span if for_span else rule.by_wind:
            solvable.append((each, rule))
        elif each > FULL:
            return False
    least = None
    for each, rule in sorted(solvable, key=lambda pair: -pair[0]):
        # A check that passed at the start also passes at anything less.
        if least is None or (usage(rule, least) if least > start or each > FULL else each) > FULL:
            least = start if abs(each - 1) < 1e-11 else largest_passing(partial(usage, rule), start, each)
            verdict.governing = rule.key
    verdict.allowable = least
    return bool(least) and not (for_span and (least or 0.0) * FULL < SHORTEST_SPAN)
