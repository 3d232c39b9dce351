"""The wood fence as a system."""

from collections.abc import Sequence
from dataclasses import replace

from apps.engine.framing import lumber
from apps.engine.model.embedded import PostSection, closed_by_its_posts, narrowest_hole
from apps.engine.model.inputs import Job
from apps.engine.model.lab import DataError
from apps.engine.model.loads import Reactions, Wind
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import Answer, Instruction, Note
from apps.engine.model.system import LINEAR, Growth, Rule, wind_reaction
from apps.engine.quantities.units import PSF
from apps.engine.standards import clfmi
from apps.engine.standards.nds2018 import NDS
from apps.engine.systems.sized_fence import FenceScope, SizedFence, pipe_of, pipe_section, pipe_words, pipes_from
from apps.engine.systems.wood_fence import checks, data, schedule
from apps.engine.systems.wood_fence.data import POSTS, RAILS, WOOD_FENCE, species_of
from apps.engine.working.recording import Measure, unrecorded

_POST = Part("wood-fence-post", Role.POST)
_CUSTOMARY = Note(
    "customary_fence",
    "The customary 6 ft fence, on 4x4s 8 ft apart in 2 ft holes, fails under the least wind that the code allows. "
    "It gets built because most places ask no permit for a fence up to 7 ft.",
)


class WoodFence(SizedFence[FenceScope]):
    key = "wood_fence"
    title = "Wood fence, built on site"
    kind = WOOD_FENCE
    spec_type = FenceScope
    has_one_basis = adds_dead_load = True
    gate_weight = 5 * PSF
    other_data = lumber.AS_OTHER_DATA

    def __init__(self) -> None:
        self._of_wood = Rule("post_bending", "Post bending", f"{NDS} 3.3", self._post_bending, "post", LINEAR)
        self._of_pipe = replace(self._of_wood, clause=clfmi.GUIDE)
        self._of_rails: tuple[Rule[FenceScope], ...] = (
            Rule("rail_bending", "Rail bending", f"{NDS} 3.9.2", checks.rail_bending, growth=Growth(span=2)),
            Rule("rail_screws", "Rail screws", f"{NDS} 12.2", checks.rail_screws, growth=Growth(span=1)),
        )

    def _post_bending(self, spec: FenceScope, job: Job, span: float, wind: Wind) -> Measure:
        return self.worst_post(job, lambda size, at_corner: checks.post_bending(job, size, at_corner, span, wind))

    def rules(self, spec: FenceScope, job: Job) -> Sequence[Rule[FenceScope]]:
        is_pipe = (job.get("terminal_size") or job.get("post_size")) in clfmi.DIAMETERS
        return (self._of_pipe if is_pipe else self._of_wood, *self._of_rails, *self.gate_rules(job))

    def lasting_capacity(self, job: Job, size: str) -> float:
        return checks.post_capacity(job, size, True, checks.PERMANENT)

    def rail_depth(self, spec: FenceScope, job: Job) -> float:
        return data.rails_for(min(job["height"], data.HIGHEST)).number * RAILS[job["rail_size"]].depth

    def gaps(self, spec: FenceScope, job: Job) -> list[Note]:
        found = super().gaps(spec, job)
        if job.get("post_size") in POSTS.keys() - self.post_sizes(spec, job):
            text = f"No bending strength was found for a {job['post_size']} of {schedule.wood_words(job)}."
            found.append(Note("post_not_covered", text, "not_rated", "southern pine", (("species", "southern-pine"),)))
        return found or [replace(note, kind="not_rated") for note in self._too_solid(spec, job, job.get("spacing"))]

    def _too_solid(self, spec: FenceScope, job: Job, spacing: float | None) -> list[Note]:
        width = self.section_of(job, job.get("post_size", "6x6")).width
        return closed_by_its_posts(job, self.rail_depth(spec, job), width, spacing)

    def post_sizes(self, spec: FenceScope, job: Job) -> Sequence[str]:
        return [name for name, size in POSTS.items() if species_of(job).timber_bending or not size.is_timber]

    @unrecorded
    def terminal_sizes(self, spec: FenceScope, job: Job, *, holds_gate: bool) -> Sequence[str]:
        """Those of a wood fence stay wood, and its bays close up instead. Only a gate, which cannot, takes steel."""
        line, wood = job["post_size"], list(self.post_sizes(spec, job))
        if line not in POSTS:
            return pipes_from(job, line)
        best = max(checks.post_capacity(job, size, True) for size in wood)
        pipes = pipes_from(job, next(iter(clfmi.DIAMETERS))) if holds_gate else []
        return [*wood[wood.index(line) :], *(size for size in pipes if checks.post_capacity(job, size, True) > best)]

    def corner_size(self, job: Job) -> str:
        size: str = job["post_size"]
        return size

    def section_of(self, job: Job, size: str) -> PostSection:
        if not (post := POSTS.get(size)):
            return pipe_section(pipe_of(job, size))
        name = f"{size} treated {schedule.wood_words(job)}"
        hole = narrowest_hole(post.thickness, post.depth)
        return PostSection(_POST, name, post.thickness, post.depth, hole, lumber=(size, job["species"]))

    def built_with(self, spec: FenceScope, job: Job) -> str:
        size, rails = job["post_size"], f"{job['rail_size']} rails of {schedule.wood_words(job)}"
        posts = f"{size} posts" if size in POSTS else f"{size} in posts of {pipe_words(pipe_of(job, size))},"
        return f"{posts} and {rails}"

    def other_posts(self, job: Job) -> str:
        if job["post_size"] == "4x6" and len(self.posts(job)) == 1:
            return "An end post is the same. A 4x6 is weaker at a corner, so make a plan to size corner and gate posts."
        return "End and corner posts are the same. A gate may need a larger post: make a plan to size it."

    def stronger_details(self, spec: FenceScope, job: Job) -> list[tuple[str, Job]]:
        """A pipe is offered only as large as ordinary fence yards stock."""
        sizes = [*self.post_sizes(spec, job)[1:], *(["4"] if "4" in clfmi.PIPES[job["pipe"]] else [])]
        own = unrecorded(checks.post_capacity)(job, job.get("post_size", sizes[-1]), False)
        stronger = [size for size in sizes if unrecorded(checks.post_capacity)(job, size, False) > own]
        found: list[tuple[str, Job]] = [
            (f"{size} posts" if size in POSTS else f"{size} in steel posts", {"post_size": size})
            for size in stronger[:2]
        ]
        return found + ([("2x6 rails", {"rail_size": "2x6"})] if job["rail_size"] == "2x4" else [])

    def trial_jobs(self, spec: FenceScope) -> list[dict[str, str]]:
        if spec.max_height > data.HIGHEST:
            raise DataError("The rails are worked out only for a fence up to 8 ft high.")
        tallest = {"height": f"{spec.max_height} in", "wind_load": "15 psf"}
        return [tallest, tallest | {"height": f"{spec.min_height} in", "post_size": "2-3/8", "post": "corner"}]

    def notes(self, spec: FenceScope, answer: Answer) -> list[Note]:
        solved = None if "spacing" in answer.job else answer.widest_bay or answer.span
        return [_CUSTOMARY, *self._too_solid(spec, answer.job, solved)]

    def unchecked(self, spec: FenceScope, answer: Answer) -> list[str]:
        sizes = {post.size for post in answer.posts} or {answer.job["post_size"]}
        return ["pickets", "rail_brackets"] if sizes - POSTS.keys() else ["pickets"]

    def reactions(self, spec: FenceScope, job: Job, width: float, wind: Wind) -> Reactions:
        return Reactions((wind_reaction(job["height"], width, wind), *self.gate_reactions(job)))

    def installation(self, spec: FenceScope, answer: Answer) -> list[Instruction]:
        return [*self.post_lines(spec, answer), *schedule.instructions(answer)]

    def bay_materials(self, spec: FenceScope, job: Job, bays: Sequence[float]) -> list[Material]:
        return list(schedule.bay_materials(job, bays))

    def fittings(self, spec: FenceScope, answer: Answer) -> list[Material]:
        return list(schedule.fittings(answer))
