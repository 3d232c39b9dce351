"""The base of every product whose posts are set in concrete. It designs the piers, so that none can go without."""

from abc import abstractmethod
from math import hypot, inf
from typing import NamedTuple, final

from apps.engine.footings.inputs import PIER_INPUTS
from apps.engine.footings.neighbors import nearest_distances
from apps.engine.footings.notes import footing_instructions, footing_notes
from apps.engine.footings.piers import ISOLATED_FROM, LEAST_FENCE_DEPTH, Ground, PierLoad
from apps.engine.footings.schedule import Footings
from apps.engine.model.inputs import Assumed, Input, Job
from apps.engine.model.loads import CALM, Reactions
from apps.engine.model.materials import Material, Part
from apps.engine.model.results import Answer, Figure, Note
from apps.engine.model.system import WALL_AXES, Kind, PostedSystem, S, TypedJob, height_input, needs_wind
from apps.engine.quantities.formatting import whole
from apps.engine.quantities.tolerances import RATIO_DIGITS
from apps.engine.quantities.units import FOOT, FORCE, LENGTH, PRESSURE
from apps.engine.standards import asce7, ibc
from apps.engine.wind.inputs import OPEN_RATIO
from apps.engine.wind.wall import open_share
from apps.engine.working.recording import CalculationError, given, say, unrecorded

NOT_A_GUARD = Note(
    "not_a_guard",
    "This fence is not a guard. Do not use it where someone could fall. "
    "It was not checked for holding back soil, as a pool barrier, or for ice.",
    "caution",
)
_RAISED_BASE = Note(
    "raised_base",
    "The posts are taken as embedded at the foot of the fence, as on a bank or wall. "
    "If they run on down to grade, count that gap in the height and give no base height.",
    "caution",
)
_CLOSED_BY_POSTS = Note(
    "closed_by_posts",
    "Posts this close leave the fence less than 30% open, so it takes much more wind than the open lattice that was "
    "assumed. Give an open ratio of 0.35 or less.",
    "caution",
)
_WIDEST_LEAST_PIER = 36.0
_HEIGHT = height_input("Fence height", "From the ground to the top of the fence. On a slope, give the greatest.")
_POST = Input(
    "post",
    "Post",
    "A corner post carries a whole bay on its own section. In a layout, this sets the two end posts.",
    choices=(("line", "Line post"), ("corner", "Corner post")),
    default="line",
    advanced=True,
)
MAX_SPACING = Input(
    "max_spacing",
    "Widest spacing to use",
    "To set the posts closer than they need to be, which makes their holes shallower.",
    LENGTH,
    2 * FOOT,
    50 * FOOT,
    example="4 ft",
    advanced=True,
    in_feet=True,
    plausible=(24, 20 * FOOT),
)
FENCE = Kind(
    "fence",
    "Fences",
    (_HEIGHT, _POST, OPEN_RATIO, *PIER_INPUTS, MAX_SPACING),
    input_errors=needs_wind,
    axes=WALL_AXES,
)


class PostSection(NamedTuple):
    """What a pier needs to know of the post that it holds."""

    part: Part
    name: str
    width: float  # Along the fence.
    depth: float
    least_pier: float = 0.0  # A narrower pier is widened to this. With none, one that is too narrow has no depth.
    least_embedment: float = 0.0
    lumber: tuple[str, str] | None = None  # A wood post's size, and its species' key.


class EmbeddedSystem(PostedSystem[S]):
    """A product whose posts stand in piers. Their depth, their notes and the posts' length follow from `reactions`."""

    kind = FENCE

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        taken = {field.name for field in cls.kind.inputs}
        if missing := [field.name for field in (_HEIGHT, _POST, *PIER_INPUTS) if field.name not in taken]:
            raise TypeError(f"{cls.__name__} sets its posts in piers, so its kind must take {', '.join(missing)}.")
        if not cls.kind.input_errors("check", {}):
            raise TypeError(f"{cls.__name__} sizes its piers for wind, so its kind's input_errors must be needs_wind.")
        # The shipped fence was released open to overriding, so what its subclasses give is checked instead.
        for name in ("complete", "footings", "post_materials") if EmbeddedSystem in cls.__bases__ else ():
            if getattr(cls, name) is not getattr(EmbeddedSystem, name):
                raise TypeError(f"{cls.__name__} must leave {name} to EmbeddedSystem, which designs the piers.")
        cls.reports = {"embedment_depth": LENGTH, **cls.reports}

    @abstractmethod
    def post_section(self, spec: S, job: TypedJob) -> PostSection:
        """The post that a job asks about, which is a line post or a corner post."""

    def post_job(self, job: TypedJob, *, at_end: bool) -> tuple[Job, bool]:
        corner = at_end and (job["post"] == "corner" or bool(job.get("return_length")))
        return {**job, "post": "corner" if corner else "line", "in_layout": True}, corner

    def corner_job(self, job: TypedJob) -> Job:
        return {**job, "post": "corner"}

    def post_size(self, spec: S, job: TypedJob) -> str:
        return super().post_size(spec, job) or self.post_section(spec, job).name

    @final
    def post_materials(self, spec: S, job: TypedJob, title: str, count: int, buried: float) -> list[Material]:
        post = self.post_section(spec, job)
        # A post whose footing has no depth has no length either.
        row = post.part.row(f"{title}: {post.name}", count, job["height"] + buried if buried else None)
        size, *species = post.lumber or (post.name,)
        return [row.described(size=size, species=tuple(species), ground="in")]

    @final
    @unrecorded
    def footings(self, spec: S, answer: Answer) -> Footings:
        job: TypedJob = answer.job
        diameter, span = job["footing_diameter"], answer.span or inf

        sections: dict[int, PostSection] = {}  # By the identity of a job, which like posts share.

        def pier_load(post_job: Job, reactions: Reactions, neighbor: float, holds_gate: bool = False) -> PierLoad:
            post = sections.get(id(post_job)) or sections.setdefault(id(post_job), self.post_section(spec, post_job))
            least = (float(whole(post.least_pier, "up")), post.least_embedment)
            narrowest = 0.0 if post.least_pier else narrowest_hole(post.width, post.depth)
            return PierLoad(*_push(reactions), neighbor, holds_gate, narrowest, *least, post_job["height"], post.width)

        if answer.posts:
            reach = ISOLATED_FROM * max(diameter, _WIDEST_LEAST_PIER)
            placed = zip(answer.posts, nearest_distances([post.point for post in answer.posts], reach), strict=True)
            loads = [pier_load(post.job, post.reactions, neighbor, post.kind == "gate") for post, neighbor in placed]
        else:
            # An allowable span is built to the whole inch below it, and the piers must fit there.
            is_rounded = answer.question == "allowable-span" and answer.allowable and job["units"] == "us"
            neighbor = whole(span, "down") if is_rounded else span
            reactions = self.reactions(spec, job, span, answer.load or CALM)
            posts = ("line", "corner") if self.post_job(job, at_end=True)[1] else ("line",)
            each = (pier_load(own, reactions, neighbor) for own in [job | {"post": post} for post in posts])
            loads = [max(each, key=lambda load: (load.least_diameter, load.narrowest))]
        found = Footings(Ground.of(job, LEAST_FENCE_DEPTH), float(diameter), job["height"], tuple(loads))
        return found.to_start_from if isinstance(diameter, Assumed) else found

    @final
    def complete(self, spec: S, answer: Answer) -> None:
        job, units = answer.job, answer.job["units"]
        if not self.kind.is_guard(job):
            answer.notes.append(NOT_A_GUARD)
        if job.get("base_height"):
            answer.notes.append(_RAISED_BASE)
        super().complete(spec, answer)
        # `require_load_path` refuses either of these, and the piers' lines must not hide an empty schedule from it.
        if not answer.footings or (answer.status == "ok" and not answer.installation):
            return
        if isinstance(job["footing_diameter"], Assumed):
            answer.job = job | {"footing_diameter": Assumed(answer.footings.diameter)}
        if answer.footings.missing:
            answer.unchecked.append("footing")
        answer.notes += footing_notes(answer.footings, units)
        depth = _deepest_footing(answer, answer.footings)
        answer.figures.insert(0, Figure("embedment_depth", "Footing depth", depth, rounding="up", is_required=True))
        if answer.status == "ok":
            answer.installation += footing_instructions(answer.footings, units, in_layout=bool(answer.posts))


def narrowest_hole(width: float, depth: float) -> float:
    """The least pier for a post with square corners (IBC 1807.3.3)."""
    return hypot(width, depth) + ibc.HOLE_OVERSIZE


def _push(reactions: Reactions) -> tuple[float, float]:
    """The force and its height that give a pier the largest shear and the largest moment of any load case."""
    shear = max((each.shear for each in reactions), default=0.0)
    moment = max((each.moment for each in reactions), default=0.0)
    if shear <= 0 or moment <= 0:
        raise CalculationError("A post in a pier must have a shear and a moment among its reactions.")
    return shear, moment / shear


def _deepest_footing(answer: Answer, footings: Footings) -> float | None:
    """Works the deepest footing on the record."""
    if not footings.depth:
        return None
    index = footings.depths.index(footings.depth)
    say("Footing", "heading", "IBC 2021 1807.3.2")
    load = footings.loads[index]
    if answer.posts:
        post = answer.posts[index]
        say(f"The deepest footing is that of {post.title.lower()} {post.number:,}.")
        given("s", "Width that the post carries", post.width, LENGTH)
        given("p", "Mean pressure over that width, ASD level", post.wind.on_post, PRESSURE)
    given("P", "Wind on the post, ASD level", load.force, FORCE)
    given("h", "Height at which it acts", load.height, LENGTH)
    if load.least_diameter > footings.diameter:
        given("b", "Least pier for this post", load.least_diameter, LENGTH)
    return footings.ground.depth(load, footings.diameter)


@unrecorded
def closed_by_its_posts(job: Job, rail_depth: float, post_width: float, spacing: float | None) -> list[Note]:
    """A caution where the wind takes a fence as a lattice, but posts this close leave it too solid for one."""
    taken = open_share(job, rail_depth)
    if not spacing or round(taken, RATIO_DIGITS) < asce7.LATTICE_FROM:
        return []
    is_closed = taken * (1 - post_width / spacing) / asce7.BETWEEN_POSTS < asce7.LATTICE_FROM
    return [_CLOSED_BY_POSTS] if is_closed else []
