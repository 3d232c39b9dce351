"""The ground upwind in each of ASCE 7's exposures. The wind's arrows lengthen as the ground opens."""

from collections.abc import Callable

from apps.common.drawing.svg import BRAND, BRAND_MID, INK, LINE, MUTED, PAPER, Canvas

_WIDTH, _HEIGHT, _GROUND = 96, 56, 47
_LEAVES = "#b5cdb9"


def _house(canvas: Canvas, x: float, width: float, height: float) -> None:
    eaves = _GROUND - height
    roof = [(x, eaves), (x + width / 2, eaves - width * 0.42), (x + width, eaves)]
    canvas.polygon([(x, _GROUND), *roof, (x + width, _GROUND)], PAPER, stroke=MUTED)
    canvas.rect(x + width / 2 - 2, eaves + 2, 4, 4, BRAND_MID)


def _tree(canvas: Canvas, x: float, radius: float) -> None:
    canvas.line((x, _GROUND), (x, _GROUND - radius * 2), stroke=MUTED, stroke_width=1.4)
    canvas.circle((x, _GROUND - radius * 2.3), radius, _LEAVES, stroke=MUTED)


def _suburbs(canvas: Canvas) -> None:
    _tree(canvas, 9, 7)
    _tree(canvas, 42, 8)
    _house(canvas, 16, 18, 13)
    _house(canvas, 49, 19, 15)


def _open_country(canvas: Canvas) -> None:
    _tree(canvas, 13, 3.5)
    tufts = (((x, _GROUND), (x + lean, _GROUND - 4)) for x in (29, 45, 61) for lean in (-2.5, 0, 2.5))
    canvas.strokes(tufts, MUTED, stroke_width=0.8)


def _open_water(canvas: Canvas) -> None:
    waves = f"M0 {_GROUND - 2}" + "q5.5 5 11 0" * 6
    canvas.add("path", d=f"{waves}V{_HEIGHT}H0z", fill=BRAND_MID)
    canvas.add("path", d=waves, fill="none", stroke=BRAND)


# (words, scenery, where the land starts, the length of each arrow by its height)
_EXPOSURES: dict[str, tuple[str, Callable[[Canvas], None], float, dict[float, float]]] = {
    "B": ("houses and trees close together", _suburbs, 0, {9: 24}),
    "C": ("open country with scattered obstacles", _open_country, 0, {9: 48, 21: 38}),
    "D": ("open water or flats", _open_water, 66, {9: 68, 21: 64, 33: 58}),
}


def exposure_picture(letter: str) -> str:
    words, scenery, shore, arrows = _EXPOSURES[letter]
    canvas = Canvas(_WIDTH)
    canvas.rect(shore, _GROUND, _WIDTH - shore, _HEIGHT - _GROUND, LINE)
    canvas.line((shore, _GROUND), (_WIDTH, _GROUND), stroke=MUTED)
    scenery(canvas)
    for y, length in arrows.items():
        tip = (4 + length, y)
        barbs = [(4, y), (tip[0] - 4, y - 3), (tip[0] - 4, y + 3)]
        canvas.strokes(((start, tip) for start in barbs), BRAND, stroke_width=1.4, stroke_linecap="round")
    canvas.rect(77, _GROUND - 14, 14, 12, BRAND_MID)
    canvas.strokes((((x, _GROUND), (x, _GROUND - 16)) for x in (77, 91)), INK, stroke_width=2)
    return canvas.svg(_HEIGHT, f"Exposure {letter}: {words} upwind.")
