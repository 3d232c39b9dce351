"""What an installer needs of a run's posts: how far apart they stand, and which is which."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby, pairwise

from apps.common import wording
from apps.engine.layout.parts import Placed, Post
from apps.engine.quantities.units import Units
from apps.engine.standards import clfmi
from apps.jobs.report import Json, blocks


def spacings(posts: Sequence[Post], bays: Sequence[Placed], units: Units) -> str:
    """From each post's center to the next, in order. A space that has no bay is a gate's."""
    widths = {round(bay.position): bay.width for bay in bays}

    def space(post: Post, after: Post) -> str:
        width = widths.get(round(post.position))
        return (
            wording.length(width, units) if width else f"{wording.length(after.position - post.position, units)} gate"
        )

    alike = [(text, len(list(run))) for text, run in groupby(space(*pair) for pair in pairwise(posts))]
    words = (text if count == 1 and text.endswith("gate") else f"{count:,} at {text}" for text, count in alike)
    return "; ".join(text.replace(" ", "\N{NO-BREAK SPACE}") for text in words)


def posts_by_sort(posts: Sequence[Post]) -> Json | None:
    """A row for each kind and size of post on each footing, with the numbers of the posts that are so."""
    numbers: dict[tuple[str, ...], list[int]] = defaultdict(list)
    unfooted = "None" if any(post.footing for post in posts) else wording.NOTHING
    for post in sorted(posts, key=lambda post: post.number):
        size = wording.post_size(post) + (" steel pipe" if post.size in clfmi.DIAMETERS else "")
        footing = post.footing.mark if post.footing else unfooted
        numbers[post.title.removesuffix(" post"), size, footing].append(post.number)
    rows = [[*sort, _in_ranges(found)] for sort, found in sorted(numbers.items())]
    return blocks.without_empty_columns(["Kind", "Size", "Footing", "Posts"], rows, "lllL")


def _in_ranges(numbers: Sequence[int]) -> str:
    runs = [[number for _, number in run] for _, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0])]
    return ", ".join(f"{run[0]} to {run[-1]}" if len(run) > 2 else ", ".join(map(str, run)) for run in runs)
