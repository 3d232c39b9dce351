"""A 4x4 guard post, through-bolted to the frame with a hold-down on its top bolt."""

from dataclasses import dataclass

from apps.engine.framing import design_values, spans
from apps.engine.framing.lumber import SIZES, SPECIES, Size, Species
from apps.engine.model.loads import Loads, Reaction, Reactions
from apps.engine.model.members import Member
from apps.engine.model.results import CheckResult
from apps.engine.quantities.units import MOMENT, Force, Length, Moment
from apps.engine.standards import beams
from apps.engine.standards.irc2021 import IRC
from apps.engine.standards.nds2018 import NDS, sawn
from apps.engine.working.recording import Measure, compare, formula, say, sqrt, unrecorded, worst

CLAUSE = f"{IRC} R507.10"
SIZE, POST_SPECIES = SIZES["4x4"], SPECIES["southern-pine"]
BOLT, HOLE = 0.5, 9 / 16
EDGE_DISTANCE = 2.0  # From each bolt to the nearer edge of the joist.
SHORT_DURATION = 1.6
USUAL_HOLD_DOWN = 1800.0
FRAME = "Frame"


@formula("M", "Statics")
def bolt_moment(*, P: Force, H: Length, e: Length) -> Moment:
    """Moment at the top bolt."""
    return P * (H + e)


@formula("s", "Statics")
def lever_arm(*, z: Length, M: Moment, M_a: Moment) -> Length:
    """Lever arm from the top bolt to the middle of the bearing below it."""
    return z * (1 + sqrt(1 - M / M_a)) / 2


@formula("T", "Statics")
def bolt_tension(*, P: Force, M: Moment, s: Length) -> Force:
    """Tension in the top bolt, which the hold-down must be rated for."""
    return P + M / s


@dataclass(frozen=True, slots=True)
class Push:
    """A sideways force on the post, at a height above the boards."""

    force: float
    height: float


@dataclass(frozen=True, slots=True)
class GuardPost(Member):
    """The post and its connection. It takes `Loads.guard` at its top, and the railing's wind as one force."""

    frame: Species
    joist: Size
    board_thickness: float
    height: float
    wind: Push | None

    def checks(self, loads: Loads) -> list[CheckResult]:
        def against(capacity: float) -> Measure:
            moments = ((name, self._moment(push)) for name, push in self._pushes(loads).items())
            return worst(*(compare(f"Moment under {name}", moment, capacity, MOMENT) for name, moment in moments))

        return [
            spans.check("post_bending", "Post at the top bolt", f"{NDS} 3.3", lambda: against(_post_capacity())),
            spans.check("connection", "Bearing below the top bolt", CLAUSE, lambda: against(self._bearing())),
        ]

    def reactions(self, loads: Loads) -> Reactions:
        """The shear and the moment at the top bolt."""
        moment = unrecorded(self._moment)
        guard = Reaction(FRAME, "guard", shear=loads.guard, moment=moment(Push(loads.guard, self.height)))
        wind = [Reaction(FRAME, "wind", shear=self.wind.force, moment=moment(self.wind))] if self.wind else []
        return Reactions((guard, *wind))

    def tension(self, loads: Loads) -> float | None:
        """The load that the hold-down must be rated for, or None where the wood would crush first."""
        say("Hold-down", "subheading", CLAUSE)
        capacity, tensions = unrecorded(self._bearing)(), []
        for push in self._pushes(loads).values():
            moment = self._moment(push)
            if moment > capacity:
                say("No lever arm exists: the wood below the top bolt would crush.")
                return None
            lever = lever_arm(z=self.joist.depth - EDGE_DISTANCE, M=moment, M_a=capacity)
            tensions.append(bolt_tension(P=push.force, M=moment, s=lever))
        return max(tensions)

    def _pushes(self, loads: Loads) -> dict[str, Push]:
        return {"the guard load": Push(loads.guard, self.height)} | ({"wind": self.wind} if self.wind else {})

    def _moment(self, push: Push) -> float:
        return bolt_moment(P=push.force, H=push.height, e=self.board_thickness + EDGE_DISTANCE)

    def _bearing(self) -> float:
        softer = min(self.frame, POST_SPECIES, key=lambda species: species.bearing)
        stress = design_values.bearing(softer)
        return sawn.bearing_moment(b=SIZE.thickness, F_c_perp_prime=stress, z=self.joist.depth - EDGE_DISTANCE)


def _post_capacity() -> float:
    stress = design_values.bending(POST_SPECIES, SIZE, SHORT_DURATION, 1.0)
    return beams.moment_capacity(F_b=stress, S=sawn.net_section_modulus(b=SIZE.thickness, D=HOLE))
