"""Sorts a job's piers into the few types that a crew can keep track of."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import accumulate, combinations, pairwise

from apps.engine.footings.piers import CONCRETE_UNDER_POST, Ground, PierLoad, Refusal, bags_for, pier_volume
from apps.engine.quantities.formatting import whole
from apps.engine.working.recording import unrecorded

AUGER_DIAMETERS = (12.0, 18.0, 24.0)
MOST_TYPES = 3
# Two depths that are nearer than this are not worth telling apart on site.
LEAST_STEP = 3


@dataclass(frozen=True, slots=True)
class FootingType:
    """One line of the footing schedule."""

    mark: str  # F1 is the deepest.
    diameter: float
    depth: float  # In whole inches.
    height: float  # Of the post, above the ground.
    count: int

    @property
    def buried(self) -> float:
        """How much of the post is in the concrete."""
        return max(self.depth - CONCRETE_UNDER_POST, 0.0)

    @property
    def post_length(self) -> float:
        """The length to cut the post to."""
        return self.height + self.buried

    @property
    def concrete(self) -> float:
        """The volume of one pier."""
        return pier_volume(self.diameter, self.depth)

    @property
    def bags(self) -> int:
        """The 80 lb bags for one pier."""
        return bags_for(self.concrete)


@dataclass(frozen=True)
class Footings:
    """The piers of a job, all of one diameter: one pier for a typical post, or one for each post of a layout."""

    ground: Ground
    diameter: float
    height: float  # Of the posts, above the ground.
    loads: tuple[PierLoad, ...]

    @cached_property
    @unrecorded
    def depths(self) -> list[float | None]:
        """The depth that each pier needs. It is None for one that would overlap its neighbor, or is too narrow."""
        found = {load: self.ground.depth(load, self.diameter) for load in set(self.loads)}
        return [found[load] for load in self.loads]

    @property
    def depth(self) -> float | None:
        """The depth that the deepest pier needs, or None if any pier has no depth."""
        return None if None in self.depths else max(filter(None, self.depths))

    @property
    def designed(self) -> list[PierLoad]:
        """The loads of the piers that have a depth."""
        return [load for load, depth in zip(self.loads, self.depths, strict=True) if depth]

    @property
    def missing(self) -> int:
        """How many piers have no depth."""
        return self.depths.count(None)

    @property
    def is_too_narrow(self) -> bool:
        """Whether any post needs a wider hole."""
        return any(load.is_too_narrow(self.diameter) for load in self.loads)

    @property
    def refusals(self) -> set[Refusal]:
        """Each reason that a pier with a depth did not get the isolated-pole increase that was asked for."""
        return {why for load in self.designed if (why := self.ground.refusal(load, self.diameter))}

    @cached_property
    def types(self) -> list[FootingType]:
        """At most three, deepest first, chosen to take the least concrete. A pier with no depth has none."""
        needed = Counter(whole(depth, "up") for depth in self.depths if depth)
        return [
            FootingType(f"F{number}", self.diameter, float(depth), self.height, count)
            for number, (depth, count) in enumerate(reversed(_group_depths(needed)), 1)
        ]

    def type_for(self, depth: float | None) -> FootingType | None:
        """The shallowest type that serves a pier which needs this depth."""
        return next(each for each in reversed(self.types) if each.depth >= whole(depth, "up")) if depth else None

    @property
    def concrete(self) -> float | None:
        """The volume of all the piers as scheduled, or None if any has no depth."""
        return self.depth and sum(each.concrete * each.count for each in self.types)

    @property
    def bags(self) -> int | None:
        """The same in 80 lb bags."""
        return bags_for(self.concrete) if self.concrete else None

    @cached_property
    def options(self) -> list["Footings"]:
        """The same posts in 12, 18 and 24 in piers."""
        return [self if each == self.diameter else replace(self, diameter=each) for each in AUGER_DIAMETERS]


def _group_depths(needed: Counter[int]) -> list[tuple[int, int]]:
    """(depth, piers) of each type, shallowest first, for so many piers that need each depth."""
    if not needed:
        return []
    depths = sorted(needed)
    up_to = list(accumulate(needed[depth] for depth in depths))

    def grouped(chosen: Sequence[int]) -> list[tuple[int, int]]:
        served = [0, *(up_to[bisect_left(depths, depth)] for depth in chosen)]
        return [(depth, more - fewer) for depth, (fewer, more) in zip(chosen, pairwise(served), strict=True)]

    choices = ((*others, depths[-1]) for count in range(MOST_TYPES) for others in combinations(depths[:-1], count))
    distinct = (chosen for chosen in choices if all(deep - shallow >= LEAST_STEP for shallow, deep in pairwise(chosen)))
    return min(map(grouped, distinct), key=lambda groups: sum(depth * count for depth, count in groups))
