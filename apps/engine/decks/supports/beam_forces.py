"""A deck's beam under wind and the guard load, and what those put on its posts."""

from typing import NamedTuple

from apps.engine.decks import combining, sway
from apps.engine.decks.brief import Brief
from apps.engine.decks.joist_forces import tip_reaction, unit_moment
from apps.engine.decks.prying import Pryings
from apps.engine.decks.supports.posts import ShortTerm
from apps.engine.framing import spans
from apps.engine.framing.beams import CONTINUITY_FACTOR, Beam
from apps.engine.framing.guard_posts import SHORT_DURATION
from apps.engine.framing.joists import Joist, beam_strip
from apps.engine.framing.lumber import FITTED, Size
from apps.engine.model.results import CheckResult
from apps.engine.quantities.units import FORCE, MOMENT, Force, Length, LineLoad, Moment, Number
from apps.engine.standards import beams
from apps.engine.standards.nds2018 import NDS
from apps.engine.working.recording import Measure, compare, formula, say

# The least of its share of the deck's weight that a post has, over the share that it is checked for.
_SURE_OF = {True: 0.75, False: 1 / CONTINUITY_FACTOR}


@formula("V", "Statics")
def couple_on_beam(*, w: LineLoad, t: Length) -> Force:
    """Couple that wind on the side posts puts on the beam."""
    return w * t


@formula("W", "Statics")
def railing_on_post(*, w: LineLoad, t: Length, k: Number, V: Force, s: Length, L: Length) -> Force:
    """What wind on the front railing and on the sides adds to a post."""
    return w * t + k * V * s / L


@formula("G", "Statics")
def guard_on_post(*, k: Number, V: Force, s: Length, L: Length, M: Moment, L_j: Length) -> Force:
    """What the guard load adds to a post, from a side or from the front."""
    return max(k * V * s / L, M / L_j)


@formula("M", "Statics")
def railing_on_beam(*, w: LineLoad, L: Length, V: Force, s: Length, M: Moment, L_j: Length) -> Moment:
    """What the railing adds to the beam's moment."""
    return w * L**2 / 8 + max(V * s, M * L / (4 * L_j))


class BeamForces(NamedTuple):
    """The loads on one beam. At each end, a side's couple presses one joist on it and lifts another."""

    brief: Brief
    beam: Beam
    joist_span: float
    strip: float
    pried: Pryings
    wind_couple: float
    guard_couple: float

    @classmethod
    def on(cls, brief: Brief, beam: Beam, joist: Joist, pried: Pryings) -> "BeamForces":
        """`joist` spans to where the beam really stands."""
        say(f"Loads {combining.TITLE}", "subheading")
        strip, (guard, wind, _) = beam_strip(L_j=joist.span, a=joist.cantilever), pried
        by_wind = wind.on_joist and couple_on_beam(w=wind.on_joist, t=strip)
        by_guard = guard.couple and tip_reaction(P=guard.couple, a=joist.cantilever, L=joist.span)
        return cls(brief, beam, joist.span, strip, pried, by_wind, by_guard)

    def checks(self) -> list[CheckResult]:
        """Uplift bends it less than the same wind does downward, with the deck's weight."""
        beam, (guard, wind, arm) = self.beam, self.pried

        def bending() -> Measure:
            across = {"L": beam.span, "s": arm, "L_j": self.joist_span}
            by_wind = wind.on_beam and railing_on_beam(w=wind.on_beam, V=self.wind_couple, M=0.0, **across)
            by_guard = guard.moment and railing_on_beam(w=0.0, V=self.guard_couple, M=guard.moment, **across)
            moment = combining.bent_down(self.brief, unit_moment(t=self.strip, L=beam.span), by_wind, by_guard)
            return compare("Moment", moment, beam.moment_capacity(SHORT_DURATION), MOMENT)

        def shear() -> Measure:
            loaded = max(beam.span / 2 - beam.size.depth, 0.0)
            by_wind = wind.on_beam and railing_on_post(w=wind.on_beam, t=loaded, k=1, V=self.wind_couple, s=arm, L=arm)
            force = combining.down(self.brief, self.strip * loaded, by_wind, self.guard_couple)
            capacity = spans.allowable_shear(
                beam.species, beam.size, beam.plies, SHORT_DURATION, FITTED.beam_shear_factor
            )
            return compare("Shear", force, capacity, FORCE)

        return [
            spans.check("short_term_bending", f"Bending {combining.TITLE}", f"{NDS} 3.3", bending),
            spans.check("short_term_shear", f"Shear {combining.TITLE}", f"{NDS} 3.4", shear),
        ]

    def on_post(self, size: Size, posts: int, *, is_end: bool) -> ShortTerm:
        """A couple at the beam's end gives a post up to twice its moment over the span, if the beam is continuous."""
        say(f"On an {'end' if is_end else 'inner'} post {combining.TITLE}", "subheading")
        brief, span, (guard, wind, arm) = self.brief, self.beam.span, self.pried
        share, sure = span / 2 if is_end else CONTINUITY_FACTOR * span, _SURE_OF[is_end]
        by_wind = wind.on_beam and railing_on_post(w=wind.on_beam, t=share, k=2, V=self.wind_couple, s=arm, L=span)
        by_guard = guard.moment and guard_on_post(
            k=min(posts - 1, 2), V=self.guard_couple, s=arm, L=span, M=guard.moment, L_j=self.joist_span
        )
        area = self.strip * share
        down, up = combining.down(brief, area, by_wind, by_guard), combining.up(brief, area, by_wind, by_guard, sure)
        on_footing = up
        if brief.wind and not brief.footings_take_wind:
            say("In this wind the code asks for no design against uplift, so the footing takes only the guard load's.")
            on_footing = by_guard and combining.up(brief.in_still_air, area, 0.0, by_guard, sure)
        sideways = beams.line_load(p=sway.frame_pressure(brief), b=size.depth) if brief.wind else 0.0
        return ShortTerm(down, up, on_footing, sideways)
