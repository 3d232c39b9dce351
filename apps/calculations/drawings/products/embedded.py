"""What every fence's elevation has: the ground, the piers, the posts and the dimensions."""

from collections.abc import Mapping

from apps.common import wording
from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.common.drawing.scene import Bounds, Scene, post_positions, post_spacing
from apps.common.drawing.svg import PALE
from apps.engine.model.results import Answer
from apps.engine.quantities.formatting import whole

_EARTH_BELOW = 4.0


class FenceScene(Scene):
    """It starts with the ground and the piers. Draw the infill and `stand_posts` in either order, and then `finish`."""

    def __init__(self, answer: Answer, post_width: float, parts: Mapping[str, str], room: Room | None) -> None:
        # A fence that fails is given no footing to build.
        footings, height = answer.footings if answer.status == "ok" else None, answer.job["height"]
        types = footings.types if footings and footings.depth else []
        # The deepest is first. To build from, it is the one that most posts have, which a gate's is not.
        shown = max(types, key=lambda each: each.count if room else 0, default=None)
        self._mark = shown.mark if shown and room and len(types) > 1 else ""
        self.depth, self.diameter = (whole(shown.depth, "up"), shown.diameter) if shown else (0, 0.0)
        self.post_width, self.positions = post_width, post_positions(post_spacing(answer), height + self.depth)
        overhang = max(post_width, self.diameter) / 2
        bounds = Bounds(-overhang, -self.depth - _EARTH_BELOW, self.positions[-1] + overhang, height)
        super().__init__(answer, "Elevation", bounds, parts, room)
        self.ground(self.depth + _EARTH_BELOW)
        for x in self.positions if self.depth else ():
            self.box("footing", Bounds(x - self.diameter / 2, -self.depth, x + self.diameter / 2, 0), PALE)

    def stand_posts(self) -> None:
        self.posts(self.positions, self.post_width, -self.depth or -_EARTH_BELOW, self.bounds.top)

    def finish(self, remark: str = "") -> Drawing:
        self.spacing(self.positions[0], self.positions[1])
        self.upright("height", 0, self.bounds.top, self.length(self.bounds.top))
        if not self.depth:
            return super().finish(remark)
        self.upright(
            "footing depth", -self.depth, 0, wording.depth(self.depth, self.answer.job["units"]), on_right=True
        )
        across = self.length(self.diameter, "up")
        one = f"It shows footing {self._mark}, {across} across. The schedule has the others."
        return super().finish(f"{remark} {one if self._mark else f'Footings are {across} across.'}".strip())
