"""What must be built for each member's checks to hold. A look-up and a deck's schedule print the same sentences."""

from apps.engine.framing import ledgers
from apps.engine.framing.bearing import CODE_MINIMUM
from apps.engine.framing.ledgers import Fastener
from apps.engine.framing.lumber import Size, Species
from apps.engine.model.results import Instruction
from apps.engine.quantities.formatting import whole, write_length
from apps.engine.quantities.units import Units
from apps.engine.standards.nds2018.screws import WET_SERVICE

LEAST_FOOTING_DEPTH = 12.0  # IRC R507.3.2.
NAIL_SPACING = 16.0
SCREW_IN_THE_JOIST = 1.5  # Of one through a wood deck board.
_RESTRAINED_DEPTH = 0.6  # IRC R507.6.2.


def lumber(species: Species) -> str:
    """The grade and treatment that the design values assume."""
    return (
        f"{species.name}, No. 2 or better, preservative-treated or of naturally durable heartwood. "
        "Do not notch or drill a member except as shown."
    )


def seat(needed: float) -> float:
    """The length of bearing to build: what is needed, up to the next 1/4 in, and no less than the code's."""
    return max(whole(needed * 4, "up") / 4, CODE_MINIMUM)


def rating(load: float) -> float:
    """The load to ask hardware to be rated for: what it carries, up to the next 10 lb."""
    return 10.0 * whole(load / 10, "up")


def catalog_rating(load: float) -> float:
    """The figure to look for in a catalog, whose ratings are for dry wood."""
    return rating(rating(load) / WET_SERVICE)


def joist_ends(size: Size, bearing: float, has_cantilever: bool, units: Units) -> str:
    """How joists are held at their supports."""
    depth = write_length(_RESTRAINED_DEPTH * size.depth, units, "up")
    return (
        f"Give each end {write_length(bearing, units, 'up')} of bearing or more. Hold the ends upright with a rim, or "
        f"with hangers or blocking at least {depth} deep."
    ) + (" Block between the joists over the beam." if has_cantilever else "")


def beam(plies: int, units: Units) -> str:
    """How a beam is made up and held."""
    nails = f"Join the plies with two rows of 10d nails at {write_length(NAIL_SPACING, units)}. " if plies > 1 else ""
    return (
        f"{nails}Splice it only over a post, and seat its whole width on the post or its cap. Fasten every joist to it."
    )


POST = "Hold each post at both ends, with a cap to the beam and a base anchored to the footing. Do not splice it."


def footing(units: Units) -> str:
    """What a footing is made of and bears on."""
    return (
        f"Center the post on its footing. Use concrete of 2,500 psi or more, with its underside at least "
        f"{write_length(LEAST_FOOTING_DEPTH, units)} into undisturbed ground and at or below the frost depth."
    )


def ledger(fastener: Fastener, units: Units) -> list[Instruction]:
    """The conditions of the code's ledger table."""
    top, bottom, rows, sheathing = (write_length(each, units) for each in (2, 0.75, 1.625, fastener.sheathing))
    through = "Each tip must pass right through the band joist" if fastener.key == "lag" else "Use washers at both ends"
    fixing = (
        f"Hot-dip galvanized or stainless, staggered in two rows at least {rows} apart. Keep them at least {top} from "
        f"the ledger's top and ends, and {bottom} from its bottom. In the band joist, keep them {bottom} from the "
        f"top and {top} from the bottom. {through}."
    )
    wall = (
        "Fasten to a band joist of nominal 2 in lumber or 1 in engineered rim that bears fully on the wall below, "
        f"through no more than {sheathing} of sheathing. Remove the siding and flash the ledger. "
        "Never fasten it to brick or stone veneer, or rest a beam on it."
    )
    return [Instruction("Ledger fasteners", fixing, "ledger_fasteners"), Instruction("House wall", wall, "house_wall")]


LEDGER_BOARD = (
    f"A {ledgers.SMALLEST} or deeper, of treated southern pine, Douglas fir-larch or hem-fir, No. 2 or better."
)


def lateral_ties(units: Units) -> str:
    """The code's least connection against pulling away from the house (R507.9.2)."""
    return (
        f"Tie the joists to the house's floor framing with two 1,500 lb ties, each within {write_length(24, units)} "
        "of an end of the deck, or with four 750 lb ties."
    )
