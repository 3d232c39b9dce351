"""Drawings as self-contained SVG, for pages and reports alike. Where there is nothing to draw, each gives ""."""

from apps.calculations.drawings.chart import span_chart
from apps.calculations.drawings.layout import layout_drawing
from apps.calculations.drawings.products import product_drawing
from apps.calculations.drawings.thumbnails import thumbnail
from apps.calculations.drawings.zones import zones_drawing
from apps.common.drawing.svg import at_both_widths

__all__ = [
    "at_both_widths",
    "layout_drawing",
    "product_drawing",
    "span_chart",
    "thumbnail",
    "zones_drawing",
]
