"""Finds the ways to frame a deck that pass, cheapest first. Whatever it offers is then checked in full."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import cache, cached_property, partial
from heapq import heapify, heappop, heappush
from itertools import count
from math import inf
from typing import NamedTuple, TypeVar

from apps.engine.decks import costs, guard, hardware, joisting, stock
from apps.engine.decks.brief import Brief, Choice
from apps.engine.decks.supports.beam import DeckBeam, check_beam
from apps.engine.framing import guard_posts, prescriptive
from apps.engine.framing.beams import Beam
from apps.engine.framing.joists import Joist
from apps.engine.framing.loading import on_strip
from apps.engine.framing.lumber import JOIST_SIZES, SIZES, Size
from apps.engine.framing.posts import TALLEST
from apps.engine.model.loads import Loads
from apps.engine.quantities.formatting import whole
from apps.engine.quantities.tolerances import FULL, METRIC_SPACING
from apps.engine.quantities.units import FOOT
from apps.engine.solving.members import largest
from apps.engine.systems.decking import JOIST_SPACINGS

T = TypeVar("T")

SHORTEST_POST = 6.0  # Room for a base and a cap.
CLOSEST_POSTS = 3 * FOOT
_TALLEST_4X4 = 4 * FOOT  # The code allows more, but a taller one twists and sways, and few builders would use it.
_LEAST_CANTILEVER, _CANTILEVER_STEP = 12, 6
# These fail for reasons that more posts do not mend.
_NOT_BY_LOAD = ("seated", "room", "under_post")


class _Joists(NamedTuple):
    """One size and spacing, with the least cantilever that lets it reach."""

    joist: Joist
    usage: float  # Of its worst check, the guard posts' included.
    cost: float


class Search:
    """The candidates for one brief. Use it where steps are not being recorded."""

    def __init__(self, brief: Brief) -> None:
        self.brief, self.fixed = brief, brief.fixed
        self._line, self._beams = cache(self._line_on_beam), cache(self._beams_that_reach)
        self._usage, self._guard = cache(self._support_usage), cache(self._guard_usage)

    @cached_property
    def joists(self) -> dict[tuple[Size, float], _Joists]:
        """The joists that pass, by size and spacing. Where none does, it has only the one that comes nearest."""
        tried = [each for size in _either(self.fixed.joist_size, JOIST_SIZES) for each in self._joists_of(size)]
        passing = [each for each in tried if each.usage <= FULL]
        nearest = min(tried, key=lambda each: (round(each.usage, 6), each.cost))
        return {(each.joist.size, each.joist.spacing): each for each in passing or [nearest]}

    @cached_property
    def candidates(self) -> list[Choice]:
        """Every pairing of joists and beam, on the fewest posts that the beam allows, whatever their height."""
        found = []
        for joist, *_ in self.joists.values():
            for size, plies, posts in self._beams(joist.cantilever):
                # A 2x6 beam passes on close posts, but looks and feels slight. It is kept for a deck with no headroom.
                has_room = self.brief.post_height(joist.size, SIZES["2x8"]) >= SHORTEST_POST
                if size is SIZES["2x6"] and has_room and not self.fixed.beam_size:
                    continue
                is_short = self.brief.post_height(joist.size, size) <= _TALLEST_4X4 and plies < 3
                post = self.fixed.post_size or SIZES["4x4" if is_short else "6x6"]
                found.append(Choice(joist.size, joist.spacing, joist.cantilever, size, plies, posts, post))
        return found

    @cached_property
    def fitting(self) -> list[Choice]:
        """The candidates whose posts are neither too short to build nor too tall for the method."""
        heights = ((each, self.brief.post_height(each.joist_size, each.beam_size)) for each in self.candidates)
        return [each for each, height in heights if height * FULL >= SHORTEST_POST and height <= TALLEST * FULL]

    def cheapest(
        self, wanted: Callable[[Choice], bool] = lambda choice: True, most: tuple[bool, float] = (True, inf)
    ) -> Choice | None:
        """The best of the wanted choices whose beam, posts and footings pass.

        Those that take the usual hold-downs come first, and then the cheapest. `most` limits both of these.
        """
        return next((choice for choice, usage in self._tried(wanted, most) if usage <= FULL), None)

    def nearest(self) -> Choice:
        """Where none passes, the choice that fails by the least."""
        return min(self._tried(lambda choice: True, (True, inf)), key=lambda pair: round(pair[1], 6))[0]

    def needs_unusual_hold_downs(self, choice: Choice) -> bool:
        """Whether its guard posts' calculated tension is more than the usual hold-down is rated for."""
        return self._guard(choice.joist_size)[1]

    def cost(self, choice: Choice) -> float:
        """In board feet of lumber, with each footing counted as many."""
        line = self._line(choice.cantilever)
        under = costs.supports(self.brief, choice, line.dead + max(line.live, line.snow))
        return self.joists[choice.joist_size, choice.joist_spacing].cost + under

    @cached_property
    def _ranked(self) -> list[tuple[bool, float, int, Choice]]:
        return [self._rank(choice, order) for order, choice in enumerate(self.fitting)]

    def _rank(self, choice: Choice, order: int) -> tuple[bool, float, int, Choice]:
        return self.needs_unusual_hold_downs(choice), self.cost(choice), order, choice

    def _tried(self, wanted: Callable[[Choice], bool], most: tuple[bool, float]) -> Iterator[tuple[Choice, float]]:
        """Choices with their usage, cheapest first. One that fails is followed by stronger ones, in their turn."""
        queue, order = [ranked for ranked in self._ranked if wanted(ranked[-1])], count(len(self._ranked))
        seen = {ranked[-1] for ranked in queue}
        heapify(queue)
        while queue and queue[0][:2] <= most:
            choice = heappop(queue)[-1]
            usage, by_load = self._usage(choice)
            yield choice, usage
            for stronger in self._stronger(choice, by_load) if usage > FULL else ():
                if stronger not in seen and wanted(stronger):
                    seen.add(stronger)
                    heappush(queue, self._rank(stronger, next(order)))

    def _stronger(self, choice: Choice, by_load: float) -> Iterator[Choice]:
        if not self.fixed.post_size and (size := {"4x4": "6x6", "6x6": "8x8"}.get(choice.post_size.name)):
            yield replace(choice, post_size=SIZES[size])
        if not self.fixed.post_count and by_load > FULL:
            # No load on a post falls faster than its span, so no count that could pass is skipped.
            spans = max(choice.post_count, whole((choice.post_count - 1) * by_load, "up"))
            if self.brief.width / spans >= CLOSEST_POSTS:
                yield replace(choice, post_count=spans + 1)

    def _joists_of(self, size: Size) -> Iterator[_Joists]:
        brief, widest = self.brief, self.brief.boards.joist_spacing + METRIC_SPACING
        usual = [spacing for spacing in JOIST_SPACINGS if spacing <= widest] or [float(int(widest))]
        # A spacing of 20 in is used only where the boards stop there.
        for spacing in _either(self.fixed.joist_spacing, (usual[0], *(each for each in usual[1:] if each != 20))):
            tried = []
            for cantilever in _either(self.fixed.cantilever, self._cantilevers(size, spacing)):
                joist = joisting.joist_of(brief, size, spacing, cantilever)
                usage = max(self._guard(size)[0], *(check.usage for check in joisting.joist_checks(brief, joist)))
                tried.append(_Joists(joist, usage, costs.joists(brief, size, spacing, cantilever)))
                if usage <= FULL:
                    break
            yield (best := min(tried, key=lambda each: each.usage))
            if best.usage <= FULL and not best.joist.cantilever:
                return  # Closer joists could only cost more.

    def _cantilevers(self, size: Size, spacing: float) -> Iterator[float]:
        """The least that brings the span within reach, in round figures and then to the inch. More only hurts."""
        joist, depth = joisting.joist_of(self.brief, size, spacing, 0.0), self.brief.depth
        short = depth - largest(lambda span: replace(joist, span=span), self.brief.loads, depth) * FULL
        if short > 0:
            rounded = max(_LEAST_CANTILEVER, _CANTILEVER_STEP * whole(short / _CANTILEVER_STEP, "up"))
            exact = max(whole(short, "up"), _CANTILEVER_STEP)
            # A fifth of the depth is a quarter of the span.
            allowed = [float(each) for each in dict.fromkeys((rounded, exact)) if each <= depth / 5 * FULL]
            yield from allowed or [0.0]
        else:
            yield 0.0

    def _guard_usage(self, size: Size) -> tuple[float, bool]:
        if not (checked := guard.check_guard(self.brief, size)):
            return 0.0, False
        posts, member = checked
        return max(check.usage for check in member.checks), (posts.tension or 0.0) > guard_posts.USUAL_HOLD_DOWN

    def _line_on_beam(self, cantilever: float) -> Loads:
        return joisting.outer_load(self.brief, joisting.joist_of(self.brief, JOIST_SIZES[0], 1.0, cantilever))

    def _beams_that_reach(self, cantilever: float) -> list[tuple[Size, int, int]]:
        """(size, plies, posts) for each beam. Where none reaches between fixed posts, it has the strongest alone."""
        brief, fixed = self.brief, self.fixed
        # Under very short joists, a span is still kept within the first column of the code's table.
        loads = (self._line(cantilever), on_strip(brief.loads, prescriptive.NARROWEST_BEAM_STRIP))
        line, found, reaching = max(loads, key=lambda each: each.dead), [], []
        most = max(int(brief.width / CLOSEST_POSTS), 1)
        for plies in _either(fixed.beam_plies, (2, 3)):
            for size in _either(fixed.beam_size, JOIST_SIZES):
                reach = largest(partial(Beam, brief.species, size, plies, basis="design"), line, 8 * FOOT)
                needed = whole(brief.width / min(reach, stock.LONGEST), "up")
                posts = fixed.post_count or min(needed, most) + 1
                found.append((size, plies, posts))
                if posts > needed:
                    reaching.append(found[-1])
        return reaching or found[-1:]

    def _support_usage(self, choice: Choice) -> tuple[float, float]:
        """The usage of the worst check under the joists, and of the worst that more posts would ease."""
        checked = check_beam(self.brief, choice, self._line(choice.cantilever))
        checks = [check for member in checked.members for check in member.checks] + hardware.checks(checked.connectors)
        joist = self.joists[choice.joist_size, choice.joist_spacing].joist
        seats = DeckBeam.joist_checks(self.brief, choice, joist)
        by_load = max(check.usage for check in checks if check.key not in _NOT_BY_LOAD)
        return max(check.usage for check in seats + checks), by_load


def _either(fixed: T | None, choices: Iterable[T]) -> Iterable[T]:
    return choices if fixed is None else (fixed,)
