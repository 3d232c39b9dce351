"""How a slat fence's checks and schedule make an answer."""

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

from apps.engine.model.embedded import EmbeddedSystem, PostSection, closed_by_its_posts
from apps.engine.model.inputs import Job
from apps.engine.model.loads import Reactions, Wind
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import Answer, Figure, Instruction, Note
from apps.engine.model.system import LINEAR, Growth, Rule, size_limits, too_high
from apps.engine.quantities.units import LENGTH
from apps.engine.standards import beams
from apps.engine.systems.fence import checks, schedule
from apps.engine.systems.fence.data import Extrusion, Fence, FenceInputs
from apps.engine.working.recording import say

# Up to this ratio of width to thickness, a wall of the usual extruded alloys yields before it buckles.
_STOCKY_WALL = 20

_POSTS = {"line": Part("fence-post", Role.POST), "corner": Part("fence-corner-post", Role.POST)}
_CORNER = Note("corner_post", "A run with a return has a corner post, so it is checked as well as the line post.")
_RULES: tuple[Rule[Fence], ...] = (
    Rule("slat_bending", "Slat bending", "ADM 2010 F.8", checks.slat_bending, growth=Growth(span=2, wind=1)),
    Rule("slat_shear", "Slat shear", "ADM 2010 G.2", checks.slat_shear, growth=Growth(span=1)),
    Rule("slat_screws", "Slat screws", "ADM 2010 J.5", checks.slat_screws, growth=Growth(span=1)),
    Rule("post_bending", "Post bending", "ADM 2010 F.8", checks.post_bending, "post", LINEAR),
    Rule("post_shear", "Post shear", "ADM 2010 G.2", checks.post_shear, "post"),
)


class SlatFence(EmbeddedSystem[Fence]):
    """Aluminum slats between posts that are set in concrete."""

    key = "slat_fence"
    title = "Aluminum slat fence"
    spec_type = Fence
    reports = {"slat_deflection": LENGTH, "post_deflection": LENGTH}

    def rules(self, spec: Fence, job: FenceInputs) -> Sequence[Rule[Fence]]:
        return _RULES

    def rated_span(self, spec: Fence, job: FenceInputs) -> float:
        return spec.max_spacing

    def gaps(self, spec: Fence, job: FenceInputs) -> list[Note]:
        crowded = self._too_solid(spec, job, cast(Job, job).get("spacing"))
        return too_high(job, spec.max_height) + [replace(note, kind="not_rated") for note in crowded]

    def limits(self, spec: Fence) -> list[Figure]:
        return size_limits(spec.max_height, spec.max_spacing)

    def trial_jobs(self, spec: Fence) -> list[dict[str, str]]:
        return [{"height": f"{spec.max_height} in", "wind_load": "15 psf", "post": post} for post in ("line", "corner")]

    def notes(self, spec: Fence, answer: Answer) -> list[Note]:
        job = cast(FenceInputs, answer.job)
        solved = None if "spacing" in job else answer.widest_bay or answer.span
        return ([_CORNER] if len(spec.posts(job)) > 1 else []) + self._too_solid(spec, job, solved)

    def _too_solid(self, spec: Fence, job: FenceInputs, spacing: float | None) -> list[Note]:
        width = self.post_section(spec, job).width
        return closed_by_its_posts(cast(Job, job), self.rail_depth(spec, job), width, spacing)

    def unchecked(self, spec: Fence, answer: Answer) -> list[str]:
        posts = (spec.line_post, spec.corner_post)
        may_buckle = any(post.web_depth / post.web_thickness - 2 > _STOCKY_WALL for post in posts)
        return ["local_buckling"] if may_buckle and not all(post.square_tube_alloy for post in posts) else []

    def reactions(self, spec: Fence, job: FenceInputs, width: float, wind: Wind) -> Reactions:
        return checks.reactions(spec, job, width, wind)

    def post_section(self, spec: Fence, job: FenceInputs) -> PostSection:
        post = spec.post(job)
        return PostSection(_POSTS[job["post"]], post.name, 2 * post.extreme_fibre, 2 * post.extreme_fibre)

    def figures(self, spec: Fence, answer: Answer) -> list[Figure]:
        say("Deflection, for information", "heading")
        slat, post = _slat_deflection(spec, answer), _post_deflection(spec, answer)
        return [
            Figure("slat_deflection", "Slat deflection (information only)", slat),
            Figure("post_deflection", "Deflection at the top of the post (information only)", post),
        ]

    def installation(self, spec: Fence, answer: Answer) -> list[Instruction]:
        return schedule.instructions(spec, answer)

    def bay_materials(self, spec: Fence, job: FenceInputs, bays: Sequence[float]) -> list[Material]:
        return schedule.bay_materials(spec, job, bays)


def _slat_deflection(fence: Fence, answer: Answer) -> float | None:
    """In the bay where it is greatest, which may be a narrow one in high wind."""
    bay = max(schedule.loaded_bays(answer), key=lambda bay: bay.wind.on_infill * bay.width**4, default=None)
    if not bay:
        return None
    say("Slat, in the bay where it deflects most" if answer.posts else "Slat", "subheading")
    rigidity = beams.rigidity(E=fence.modulus, I=fence.slat.inertia)
    return beams.uniform_deflection(w=checks.wind_on_slat(fence, bay.wind), L=bay.width, EI=rigidity)


def _post_deflection(fence: Fence, answer: Answer) -> float:
    job = cast(FenceInputs, answer.job)
    assert answer.span and answer.load
    posts: list[tuple[Extrusion, float, Wind]] = [
        (fence.corner_post if post.is_corner else fence.line_post, post.width, post.wind) for post in answer.posts
    ] or [(section, answer.span, answer.load) for section in fence.posts(job).values()]
    section, width, wind = max(posts, key=lambda post: post[1] * post[2].on_post / post[0].inertia)
    say("The post that deflects most" if len(posts) > 1 else "Post", "subheading")
    rigidity = beams.rigidity(E=fence.modulus, I=section.inertia)
    return beams.post_deflection(wind.on_post, width, job["height"], 0.0, wind.rise, rigidity)
