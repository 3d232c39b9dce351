"""Sorts a job's piers into the few types that a crew can keep track of."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import accumulate, combinations, pairwise
from math import inf

from apps.engine.footings.piers import CONCRETE_UNDER_POST, Ground, PierLoad, Refusal, bags_for, pier_volume
from apps.engine.model.marks import first_mark
from apps.engine.quantities.formatting import whole
from apps.engine.quantities.tolerances import FULL
from apps.engine.quantities.units import FOOT
from apps.engine.working.recording import unrecorded

AUGER_DIAMETERS = (12.0, 18.0, 24.0)
MOST_TYPES = 3
# A rented auger goes no deeper than this.
DEEPEST_TO_START = 72.0
# Two depths that are nearer than this are not worth telling apart on site.
LEAST_STEP = 3


@dataclass(frozen=True, slots=True)
class FootingType:
    """One line of the footing schedule."""

    mark: str  # The first, such as F1, is the deepest.
    diameter: float
    depth: float  # In whole inches.
    height: float  # Of the post, above the ground.
    count: int
    post_width: float = 0.0  # Of the widest post that takes it.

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
    """The piers of a job: one for a typical post, or one for each post of a layout. Only a large post's is wider."""

    ground: Ground
    diameter: float
    height: float  # Of the posts, above the ground, unless a load has its own.
    loads: tuple[PierLoad, ...]
    first_mark: int = field(default_factory=first_mark)

    @cached_property
    @unrecorded
    def depths(self) -> list[float | None]:
        """The depth that each pier needs. It is None for one that would overlap its neighbor, or is too narrow."""
        found = {load: self.ground.depth(load, self.diameter) for load in set(self.loads)}
        return [found[load] for load in self.loads]

    @cached_property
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

    @property
    def least_diameter(self) -> float:
        """That of the narrowest pier, which is more than was asked for if every post needs more."""
        return min(load.widened(self.diameter) for load in self.loads)

    def _sort_of(self, load: PierLoad) -> tuple[float, float]:
        """Piers can share a type only if they have one diameter, and their posts one height."""
        return load.widened(self.diameter), load.post_height or self.height

    @cached_property
    def types(self) -> list[FootingType]:
        """Deepest first, and chosen to take the least concrete. A pier with no depth has none.

        There are at most three, and two more for each other diameter or height.
        """
        needed: defaultdict[tuple[float, float], Counter[int]] = defaultdict(Counter)
        widest: defaultdict[tuple[float, float], float] = defaultdict(float)
        for load, depth in zip(self.loads, self.depths, strict=True):
            if depth:
                sort = self._sort_of(load)
                needed[sort][whole(depth, "up")] += 1
                widest[sort] = max(widest[sort], load.post_width)
        usual = max(needed, key=lambda sort: needed[sort].total(), default=None)
        found = [
            (depth, sort, count)
            for sort in needed
            for depth, count in _group_depths(needed[sort], MOST_TYPES if sort == usual else MOST_TYPES - 1)
        ]
        return [
            FootingType(f"F{number}", sort[0], float(depth), sort[1], count, widest[sort])
            for number, (depth, sort, count) in enumerate(sorted(found, reverse=True), self.first_mark)
        ]

    def type_for(self, depth: float | None, load: PierLoad | None = None) -> FootingType | None:
        """The shallowest type that serves a pier which needs this depth."""
        sort = self._sort_of(load or self.loads[0])
        alike = (each for each in reversed(self.types) if (each.diameter, each.height) == sort)
        return next(each for each in alike if each.depth >= whole(depth, "up")) if depth else None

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

    @property
    def to_start_from(self) -> "Footings":
        """Of the options, the least concrete that is no more than 6 ft deep, or else within a foot of the shallowest.

        Gate posts may go deeper, or two of them would widen every pier in the yard.
        """
        options, limit = self.options, max(DEEPEST_TO_START, self.ground.frost_depth or 0.0) * FULL
        usable = [each for each in options if each.depth] or [min(options, key=lambda each: each.missing)]
        depths = [each._depth_between_gates for each in usable]
        limit = limit if min(depths) <= limit else min(depths) + FOOT
        shallow = [each for each, depth in zip(usable, depths, strict=True) if depth <= limit]
        chosen = min(shallow, key=lambda each: each.concrete or inf)
        vars(chosen)["options"] = options  # They are the same for each, and have been worked already.
        return chosen

    @property
    def _depth_between_gates(self) -> float:
        piers = zip(self.loads, self.depths, strict=True)
        return max((depth or inf for load, depth in piers if not load.holds_gate), default=self.depth or inf)


def _group_depths(needed: Counter[int], most: int) -> list[tuple[int, int]]:
    """(depth, piers) of each type, shallowest first, for so many piers that need each depth."""
    depths = sorted(needed)
    up_to = list(accumulate(needed[depth] for depth in depths))

    def grouped(chosen: Sequence[int]) -> list[tuple[int, int]]:
        served = [0, *(up_to[bisect_left(depths, depth)] for depth in chosen)]
        return [(depth, more - fewer) for depth, (fewer, more) in zip(chosen, pairwise(served), strict=True)]

    choices = ((*others, depths[-1]) for count in range(most) for others in combinations(depths[:-1], count))
    distinct = (chosen for chosen in choices if all(deep - shallow >= LEAST_STEP for shallow, deep in pairwise(chosen)))
    return min(map(grouped, distinct), key=lambda groups: sum(depth * count for depth, count in groups))
