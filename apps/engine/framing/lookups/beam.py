"""How far a beam can span between posts."""

from dataclasses import replace
from functools import partial

from apps.engine.framing import bearing, inputs, prescriptive, requirements
from apps.engine.framing.beams import END_POST, Beam
from apps.engine.framing.joists import beam_strip
from apps.engine.framing.loading import on_strip
from apps.engine.framing.lookups.question import LookUp, solve
from apps.engine.framing.lumber import SIZES, SPECIES
from apps.engine.model.loads import Loads
from apps.engine.model.results import Answer, Figure, Instruction, Note
from apps.engine.quantities.formatting import write_length
from apps.engine.quantities.tolerances import METRIC_SPACING
from apps.engine.working.recording import say

SPAN = replace(
    inputs.JOIST_SPAN,
    name="span",
    label="Span",
    help="From the center of one post to the next.",
    required=False,
    example="8 ft",
)
_LONG_CANTILEVER = Note(
    "cantilever_too_long",
    "The code lets joists cantilever only a quarter of their span. This answers for the beam, and not for such joists.",
    "caution",
)


def _work(answer: Answer, loads: Loads) -> list[str]:
    job, units = answer.job, answer.job["units"]
    line = on_strip(loads, beam_strip(L_j=job["joist_span"], a=job["cantilever"]))
    beam_at = partial(Beam, SPECIES[job["species"]], SIZES[job["size"]], int(job["plies"]), basis=job["basis"])
    beam = beam_at(solve(answer, beam_at, line, SPAN))
    say("At the posts", "heading")
    answer.reactions = beam.reactions(line)
    seat = requirements.seat(bearing.length_needed(beam.species, beam.width, answer.reactions.loads_on(END_POST)))
    answer.figures.append(Figure("bearing_length", "Bearing needed at each end of a span", seat))
    bears = f"Give each end of each span {write_length(seat, units, 'up')} of bearing or more."
    answer.installation = [
        Instruction("Lumber", requirements.lumber(beam.species), "lumber"),
        Instruction(
            "Beam", f"{requirements.beam(beam.plies, units)} {bears} It carries joists from one side only.", "beam"
        ),
    ]
    if job["cantilever"] > job["joist_span"] / 4 + METRIC_SPACING:
        answer.notes.append(_LONG_CANTILEVER)
    return prescriptive.beam_outside(beam, loads, job["joist_span"], job["cantilever"], units)


BEAM = LookUp(
    "beam",
    "Beam span",
    (
        inputs.SPECIES_INPUT,
        inputs.BEAM_SIZE,
        inputs.PLIES,
        inputs.JOIST_SPAN,
        replace(inputs.CANTILEVER, default="0 in"),
        SPAN,
    ),
    SPAN,
    "span",
    _work,
    {"size": "plies of {}", "plies": "{} plies"},
)
