"""How big a post's footing must be, square or round."""

from apps.engine.framing import footings, inputs, prescriptive, requirements
from apps.engine.framing.footings import Footing
from apps.engine.framing.loading import on_area
from apps.engine.framing.lookups.question import LookUp
from apps.engine.model.loads import Loads
from apps.engine.model.members import settle
from apps.engine.model.results import Answer, Figure, Instruction, Note
from apps.engine.quantities.formatting import write_length
from apps.engine.quantities.units import LENGTH
from apps.engine.working.recording import given, say


def _work(answer: Answer, loads: Loads) -> list[str]:
    job, units = answer.job, answer.job["units"]
    forces, soil, basis = on_area(loads, job["area"]), job["soil_bearing"], job["basis"]
    square, round_ = (
        footings.smallest(Footing(shape, 0.0, soil, basis, None), forces) for shape in ("square", "round")
    )
    say("Footing", "heading")
    given("B", "Least side that passes, in whole inches", square.width, LENGTH)
    given("D", "Least diameter that passes, in whole inches", round_.width, LENGTH)
    checks = square.checks(forces) + round_.checks(forces)
    if not all(check.ok for check in checks):
        widest = write_length(footings.WIDEST, units)
        text = f"No plain concrete footing up to {widest} wide carries this load on this soil. It needs an engineer."
        answer.notes.append(Note("footing_not_covered", text, "not_rated"))
        return []
    settle(answer, checks)
    thickness = round_.thickness if basis == "design" else footings.tabulated_thickness(forces, soil)
    answer.figures = [
        Figure("side", "Side of a square footing", square.width, rounding="up"),
        Figure("diameter", "Diameter of a round footing", round_.width, rounding="up"),
        Figure("thickness", "Thickness", thickness, rounding="up"),
    ]
    answer.reactions = round_.reactions(forces)
    answer.installation = [Instruction("Footing", requirements.footing(units), "footing")]
    return [why for each in (square, round_) for why in prescriptive.footing_outside(each, loads, job["area"], units)]


FOOTING = LookUp("footing", "Footing size", (inputs.AREA, inputs.SOIL_BEARING), None, "size", _work, {})
