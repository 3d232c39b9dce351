"""What a live update may put off, because the browser has said that it is not showing it."""

from collections.abc import Callable
from dataclasses import dataclass

from django.http import HttpRequest

from apps.common.drawing.svg import COMPACT, ROOMY, at_both_widths

# static/showing.js sends the width that drawings are shown at, and the id of each fold that is open.
HEADER = "Showing"
_WIDTHS = {"roomy": ROOMY, "compact": COMPACT}
_FOLDS = frozenset({"details", "engineer", "holes", "posts"})


@dataclass(frozen=True)
class Showing:
    """A request that says nothing is sent everything, so a whole page prints, and works without JavaScript."""

    width: str = ""
    put_off: frozenset[str] = frozenset()  # The folds that are closed.

    @classmethod
    def of(cls, request: HttpRequest) -> "Showing":
        width, *opened = request.headers.get(HEADER, "").split(" ")
        if "HX-Request" not in request.headers or width not in _WIDTHS:
            return cls()
        return cls(width, _FOLDS - {*opened, "engineer" if request.GET.get("steps") else ""})

    def drawing(self, draw: Callable[..., str]) -> str:
        """A drawing at the width that is shown, with an empty place for the other."""
        if not self.width:
            return at_both_widths(draw)
        (other,) = _WIDTHS.keys() - {self.width}
        drawn = draw(width=_WIDTHS[self.width])
        return f'<div class="{self.width}">{drawn}</div><div class="{other}" data-put-off></div>'
