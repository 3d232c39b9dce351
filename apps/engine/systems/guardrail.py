"""What every guardrail is asked, and which heights and codes its sources cover."""

from abc import abstractmethod
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Literal, TypedDict

from apps.engine.model.inputs import Input
from apps.engine.model.loads import Reaction, Reactions
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import Instruction, Note
from apps.engine.model.system import Kind, PostedSystem, S, TableAxes, height_input
from apps.engine.quantities.formatting import write_length, write_quantity
from apps.engine.quantities.tolerances import NOMINAL_HEIGHT
from apps.engine.quantities.units import FOOT, FORCE, MOMENT, Units
from apps.engine.standards import beams

Code = Literal["IRC", "IBC"]

_POST = Part("rail-post", Role.POST)
_BRACKET = Part("rail-bracket", Role.HARDWARE)
_FOOT_BLOCK = Part("rail-foot-block", Role.HARDWARE)


class GuardrailInputs(TypedDict):
    height: float
    code: Code
    units: Units


GUARDRAIL = Kind(
    "guardrail",
    "Railings",
    (
        height_input("Rail height", "From the deck to the top of the rail: 36 or 42 in.", 20 * FOOT, "42 in"),
        Input(
            "code",
            "Building code",
            "The IRC covers houses, duplexes and townhouses. The IBC covers other buildings.",
            choices=(("IRC", "IRC (houses)"), ("IBC", "IBC (other buildings)")),
            default="IRC",
        ),
    ),
    adjusted={
        "base_height": {
            "label": "Deck height above the ground",
            "help": "If it is left out, the deck is taken to be 30 in high, where the code starts to ask for a guard.",
            "default": "30 in",
        }
    },
    is_guard=lambda job: True,
    on_structure=True,
    axes=TableAxes(("spacing", "pressure", "speed", "rating"), choice="code", size="height"),
)


def is_height(job: GuardrailInputs, nominal: float) -> bool:
    """Whether the job is for a rail of this nominal height."""
    return abs(job["height"] - nominal) <= NOMINAL_HEIGHT


def uncovered(job: GuardrailInputs, covered: Iterable[tuple[Code, float]]) -> list[Note]:
    """Why the job's code and height are not among those covered."""
    heights = sorted({height for code, height in covered if code == job["code"]})
    if not heights:
        text = f"Its sources do not cover use under the {job['code']}."
        return [Note("code_not_covered", text, "not_rated")]
    if any(is_height(job, height) for height in heights):
        return []
    choice = " or ".join(write_length(height, job["units"]) for height in heights)
    text = f"Under the {job['code']} its sources cover only a height of {choice}."
    nearest = next((height for height in heights if height > job["height"]), heights[-1])
    remedy = f"a height of {write_length(nearest, job['units'])}"
    if nearest < job["height"]:
        remedy += " (if the local code allows it)"
    return [Note("height_not_covered", text, "not_rated", remedy, (("height", nearest),))]


def guard_reaction(force: float, height: float) -> Reaction:
    """What a guard load at the top of a post puts on the deck."""
    return Reaction("Post", "guard", shear=force, moment=beams.base_moment(V=force, y=height))


def post_fixing(reactions: Reactions, units: Units) -> Instruction:
    """The schedule's line for a post's attachment to the deck, which no source designs."""
    shear = write_quantity(max(each.shear for each in reactions), FORCE, units, "up")
    moment = write_quantity(max(each.moment for each in reactions), MOMENT, units, "up")
    text = (
        f"Do not notch the posts. Their attachment to the framing must be designed for a sideways force of {shear} "
        f"and a moment of {moment} at the deck's surface, at ASD level."
    )
    return Instruction("Post attachment", text, "post_attachment")


def openings(units: Units) -> Instruction:
    """The schedule's line for the gaps in a guard (IRC R312.1.3 and IBC 1015.4)."""
    ball = write_length(4, units)
    text = f"No opening may let a {ball} ball through: in the infill, under the bottom rail, or beside a post or wall."
    return Instruction("Openings", text, "openings")


class Guardrail(PostedSystem[S]):
    """A top and a bottom rail on brackets, between posts that are fixed to a deck."""

    kind = GUARDRAIL

    @abstractmethod
    def post_name(self, spec: S) -> str: ...

    @abstractmethod
    def infill(self, spec: S, width: float, count: int) -> list[Material]:
        """The rails and what fills them, for so many bays of one width."""

    def post_materials(self, spec: S, job: GuardrailInputs, title: str, count: int, buried: float) -> list[Material]:
        return [_POST.row(f"{title}: {self.post_name(spec)}", count).described(size=self.post_name(spec))]

    def bay_materials(self, spec: S, job: GuardrailInputs, bays: Sequence[float]) -> list[Material]:
        return [
            _BRACKET.row("Rail bracket, with its screws", 4 * len(bays)),
            _FOOT_BLOCK.row("Foot block, with its screw", len(bays)),
            *(row for width, count in sorted(Counter(bays).items()) for row in self.infill(spec, width, count)),
        ]
