"""How tall a post can be."""

from apps.engine.framing import inputs, prescriptive, requirements
from apps.engine.framing.loading import on_area
from apps.engine.framing.lookups.question import LookUp, solve
from apps.engine.framing.lumber import SIZES, SPECIES
from apps.engine.framing.posts import NO_OWN_VALUES, Post
from apps.engine.model.inputs import Input
from apps.engine.model.loads import Loads
from apps.engine.model.results import Answer, Instruction
from apps.engine.quantities.units import FOOT, LENGTH

HEIGHT = Input(
    "height",
    "Height",
    "From the top of the footing to the underside of the beam.",
    LENGTH,
    1,
    40 * FOOT,
    example="8 ft",
    in_feet=True,
    plausible=(17, 40 * FOOT),
)


def _work(answer: Answer, loads: Loads) -> list[str]:
    job = answer.job
    forces = on_area(loads, job["area"])

    def post_at(height: float) -> Post:
        return Post(SPECIES[job["species"]], SIZES[job["size"]], height, job["basis"])

    post = post_at(solve(answer, post_at, forces, HEIGHT))
    answer.reactions = post.reactions(forces)
    answer.installation = [
        Instruction("Lumber", requirements.lumber(post.species), "lumber"),
        Instruction("Post", requirements.POST, "post"),
    ]
    if post.basis == "design" and not post.has_own_values:
        answer.notes.append(NO_OWN_VALUES)
    return prescriptive.post_outside(post, loads, job["area"], job["units"])


POST = LookUp(
    "post",
    "Post height",
    (inputs.SPECIES_INPUT, inputs.POST_SIZE, inputs.AREA, HEIGHT),
    HEIGHT,
    "height",
    _work,
    {"size": "a {} post"},
)
