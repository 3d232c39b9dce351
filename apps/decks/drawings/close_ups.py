"""What the details share: a window on the deck's own pieces, and the hardware that is drawn over them."""

from collections.abc import Iterable

from apps.common.drawing.scene import Bounds
from apps.common.drawing.sheet import Sheet
from apps.common.drawing.svg import BRAND, INK, METAL, MUTED, PAPER
from apps.decks.drawings import legend
from apps.engine.decks.solids import Extent, Piece
from apps.engine.framing.guard_posts import WASHER_THICKNESS

FASTENER, WASHER = 0.5, 1.375


def in_plan(x: Extent, y: Extent) -> Bounds:
    """Seen from above, with the house at the top."""
    return Bounds(x.start, -y.end, x.end, -y.start)


def cropped(sheet: Sheet, piece: Piece, box: Bounds, *, cut: bool = False) -> None:
    """As much of a piece as lies on the sheet."""
    view = sheet.bounds
    left, right = max(box.left, view.left), min(box.right, view.right)
    bottom, top = max(box.bottom, view.bottom), min(box.top, view.top)
    if left < right and bottom < top:
        sheet.box(legend.name(piece), Bounds(left, bottom, right, top), legend.fill(piece), cut=cut)


def frame_in_plan(sheet: Sheet, pieces: Iterable[Piece], level: Extent) -> None:
    """The pieces at a level, from the lowest up."""
    for piece in sorted(pieces, key=lambda piece: piece.z.end):
        if piece.z.overlaps(level) and not piece.corners:
            cropped(sheet, piece, in_plan(piece.x, piece.y), cut=piece.grain == "z")


def steel(sheet: Sheet, name: str, box: Bounds) -> None:
    sheet.box(name, box, METAL, stroke=BRAND)


def angle(sheet: Sheet, x: float, y: float, across: float, up: float) -> None:
    """A framing angle in the corner at (x, y), with legs of these lengths."""
    sheet.line("angle", (x + across, y), (x, y), (x, y + up), stroke=BRAND, stroke_width=2.4)


def bolt(sheet: Sheet, head: float, tip: float, y: float, *, has_nut: bool, washer: float = WASHER) -> None:
    """It points to the left."""
    end, faces = (tip - 0.7, [(head, 1), (tip, -1)]) if has_nut else (tip, [(head, 1)])
    sheet.box("fastener", Bounds(end, y - FASTENER / 2, head, y + FASTENER / 2), MUTED, stroke=INK)
    for face, side in faces:
        for thickness, size, fill in (
            (0.6, 0.8, MUTED),
            (0.12 if washer == WASHER else WASHER_THICKNESS, washer, PAPER),
        ):
            left, right = sorted((face, face + side * thickness))
            sheet.box("washer", Bounds(left, y - size / 2, right, y + size / 2), fill, stroke=INK)
