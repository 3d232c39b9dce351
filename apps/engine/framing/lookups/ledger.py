"""How far apart a ledger's fasteners can be."""

from functools import partial

from apps.engine.framing import inputs, ledgers, prescriptive, requirements
from apps.engine.framing.joists import ledger_strip
from apps.engine.framing.ledgers import FASTENERS, Ledger
from apps.engine.framing.loading import on_strip
from apps.engine.framing.lookups.question import LookUp, solve
from apps.engine.model.loads import Loads
from apps.engine.model.results import Answer, Instruction
from apps.engine.quantities.formatting import whole


def _work(answer: Answer, loads: Loads) -> list[str]:
    job, units = answer.job, answer.job["units"]
    if gaps := ledgers.gaps(loads, job["joist_span"], units):
        answer.notes += gaps
        return []
    line, ledger_at = on_strip(loads, ledger_strip(L_j=job["joist_span"])), partial(Ledger, FASTENERS[job["fastener"]])
    spacing = solve(answer, ledger_at, line, inputs.FASTENER_SPACING, to_build=lambda most: whole(most, "down"))
    ledger = ledger_at(spacing)
    answer.reactions = ledger.reactions(line)
    answer.installation = [
        Instruction("Ledger", requirements.LEDGER_BOARD, "ledger"),
        *requirements.ledger(ledger.fastener, units),
        Instruction("Lateral ties", requirements.lateral_ties(units), "lateral_ties"),
    ]
    return prescriptive.ledger_outside(ledger, loads)


LEDGER = LookUp(
    "ledger",
    "Ledger fasteners",
    (inputs.FASTENER, inputs.JOIST_SPAN, inputs.FASTENER_SPACING),
    inputs.FASTENER_SPACING,
    "spacing",
    _work,
    {"fastener": "{}"},
)
