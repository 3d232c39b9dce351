"""What a product's posts and bays can take, for the search that places them."""

from functools import cache
from typing import Any

from apps.engine.layout.side_wind import Share
from apps.engine.model.inputs import Job
from apps.engine.model.loads import CALM, Wind
from apps.engine.model.specs import Spec
from apps.engine.model.system import Rule, System
from apps.engine.quantities.tolerances import SOLVER_PRECISION
from apps.engine.solving.checker import Checker
from apps.engine.solving.questions import has_wind
from apps.engine.solving.solver import largest_passing

# Past the solver's own error, and well within what a check allows.
_AT_LIMIT = 1 + 10 * SOLVER_PRECISION


def rules_for(checker: Checker[Any], part: str) -> list[Rule[Any]]:
    """The rules for a post, or those for a bay's infill."""
    return [rule for rule in checker.rules if rule.part == part]


class Strength:
    """Each limit is solved once from the rules. Whatever the search then chooses is put through the rules again."""

    def __init__(self, system: System[Any], spec: Spec, line_job: Job, corner_job: Job, rise: float) -> None:
        self.line, self.corner = (Checker(system, spec, job, windy=has_wind(job)) for job in (line_job, corner_job))
        self.rise = rise
        # Bays are set out on center, and a product that is rated by clear span is checked between the posts' faces.
        self.post_width = self.line.support_width if system.span_measured == "clear" else 0.0
        self.widest = self.line.rated_span + self.post_width
        self._post_limit, self._bay_limit = cache(self._solve_post), cache(self._solve_bay)

    def post_passes(self, share: Share, is_corner: bool = False) -> bool:
        """Whether a post can carry this share of the wall."""
        checker = self.corner if is_corner else self.line
        if share.width > self.widest * _AT_LIMIT:  # A gate's post, which the limits were not solved for.
            return checker.usage(rules_for(checker, "post"), share.width, self.wind_of(share)) <= _AT_LIMIT
        most_width, most_total = self._post_limit(checker)
        return share.width <= most_width * _AT_LIMIT and share.total <= most_total * _AT_LIMIT

    def bay_passes(self, width: float, wind: Wind) -> bool:
        """Whether a bay's infill can span this far in this wind."""
        return width <= self._bay_limit(wind.on_infill) * _AT_LIMIT

    def wind_of(self, share: Share) -> Wind:
        """A share's mean pressure. It is rounded so that like posts are seen to be alike."""
        pressure = round(share.total / share.width, 13)
        return Wind(pressure, pressure, self.rise)

    def _solve_post(self, checker: Checker[Any]) -> tuple[float, float]:
        """(the greatest width, the greatest summed pressure)"""
        rules, widest = rules_for(checker, "post"), self.widest
        windy, calm = [rule for rule in rules if rule.by_wind], [rule for rule in rules if not rule.by_wind]
        pressure = largest_passing(lambda p: checker.usage(windy, widest, Wind(p, p, self.rise)), 0.1) if windy else 0.0
        return largest_passing(lambda width: checker.usage(calm, width, CALM), widest), pressure * widest

    def _solve_bay(self, pressure: float) -> float:
        wind, rules = Wind(pressure, pressure, self.rise), rules_for(self.line, "infill")
        return self.post_width + min(self.line.held_to(rule, self.line.rated_span, wind) for rule in rules)
