"""What the divider's and the fence's `schedule` modules offered, over their systems."""

from collections.abc import Sequence

from apps.engine.footings.notes import footing_instructions
from apps.engine.model.inputs import Job
from apps.engine.model.materials import Material
from apps.engine.model.results import Answer, Instruction
from apps.engine.systems.divider import PrivacyDivider
from apps.engine.systems.divider.data import Divider
from apps.engine.systems.fence import Fence, SlatFence


def divider_materials(divider: Divider, job: Job, bays: Sequence[float]) -> list[Material]:
    """What to order for a straight run of these bays."""
    return PrivacyDivider().materials(divider, job, bays)


def fence_schedule(fence: Fence, answer: Answer) -> list[Instruction]:
    """What to install, footings included, for an answer that passes."""
    assert answer.footings
    footings = footing_instructions(answer.footings, answer.job["units"], in_layout=bool(answer.posts))
    return SlatFence().installation(fence, answer) + footings
