"""How far a joist can span, and how far it can then cantilever."""

from dataclasses import replace
from functools import partial

from apps.engine.framing import bearing, inputs, prescriptive, requirements
from apps.engine.framing.joists import BEAM, LEDGER, WIDEST_SPACING, Joist
from apps.engine.framing.lookups.question import LookUp, solve
from apps.engine.framing.lumber import SIZES, SPECIES
from apps.engine.model.inputs import Job
from apps.engine.model.loads import Loads
from apps.engine.model.results import Answer, Figure, Instruction, Note
from apps.engine.quantities.formatting import write_length, write_quantity
from apps.engine.quantities.tolerances import METRIC_SPACING
from apps.engine.quantities.units import FORCE, LENGTH
from apps.engine.solving.members import largest
from apps.engine.working.recording import given, say

SPAN = replace(inputs.JOIST_SPAN, name="span", label="Span", required=False)


def _work(answer: Answer, loads: Loads) -> list[str]:
    job, units = answer.job, answer.job["units"]
    if job["spacing"] > WIDEST_SPACING + METRIC_SPACING:
        text = f"Joists more than {write_length(WIDEST_SPACING, units)} apart do not share load, and are not covered."
        answer.notes.append(Note("spacing_not_covered", text, "not_rated"))
        return []
    species, size = SPECIES[job["species"]], SIZES[job["size"]]
    joist_at = partial(Joist, species, size, job["spacing"], cantilever=job.get("cantilever", 0.0), basis=job["basis"])
    joist = joist_at(solve(answer, joist_at, loads, SPAN, unaffected=("cantilever_length", "cantilever_sag")))
    if "span" in job:
        answer.figures.append(
            Figure("allowable_cantilever", "Allowable cantilever", _longest(joist, loads), rounding="down")
        )
    say("At the supports", "heading")
    answer.reactions = joist.reactions(loads)
    forces = answer.reactions.loads_on(BEAM if joist.cantilever else LEDGER)
    seat = requirements.seat(bearing.length_needed(joist.species, joist.size.thickness, forces))
    answer.figures.append(Figure("bearing_length", "Bearing needed at each support", seat))
    ends = requirements.joist_ends(joist.size, seat, bool(joist.cantilever), units)
    if uplift := joist.uplift(loads):
        answer.figures.append(Figure("ledger_uplift", "Uplift on each hanger at the ledger", uplift, FORCE, "up"))
        ends += f" Use hangers that are rated for {write_quantity(uplift, FORCE, units, 'up')} of uplift."
    answer.installation = [
        Instruction("Lumber", requirements.lumber(joist.species), "lumber"),
        Instruction("Joists", ends, "joists"),
    ]
    return prescriptive.joist_outside(joist, loads, units)


def _longest(joist: Joist, loads: Loads) -> float | None:
    """The longest cantilever, or None where the span itself fails."""
    joist_at = partial(Joist, joist.species, joist.size, joist.spacing, joist.span, basis=joist.basis)
    if not joist_at(0.0).passes(loads):
        return None
    # The other checks do not change with the cantilever, and one of them that is fully used would stop the solver.
    keys = ("cantilever_length", "cantilever_tip", "cantilever_sag")
    longest = min(largest(joist_at, loads, joist.span / 4, only=key) for key in keys)
    if not joist_at(longest).passes(loads):
        longest = min(longest, largest(joist_at, loads, longest, only="shear"))
    return given("a", "Longest cantilever that passes every check at this span", longest, LENGTH, rounding="down")


def _errors(job: Job) -> dict[str, list[str]]:
    is_alone = "cantilever" in job and "span" not in job
    return {"span": ["A cantilever is checked with the span behind it. Write that like 12 ft."]} if is_alone else {}


JOIST = LookUp(
    "joist",
    "Joist span",
    (inputs.SPECIES_INPUT, inputs.JOIST_SIZE, inputs.JOIST_SPACING, SPAN, inputs.CANTILEVER),
    SPAN,
    "span",
    _work,
    {"size": "{} joists", "spacing": "joists at {} on center"},
    _errors,
)
