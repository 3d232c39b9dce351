"""Reads an SVG back as geometry."""

from typing import NamedTuple
from xml.etree import ElementTree


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self):
        return self.right - self.left

    @property
    def height(self):
        return self.bottom - self.top

    @property
    def centre(self):
        return (self.left + self.right) / 2


def points(element):
    if element.get("points"):
        return [tuple(map(float, pair.split(","))) for pair in element.get("points").split()]
    if element.get("cx"):
        return [(float(element.get("cx")), float(element.get("cy")))]
    x, y, width, height = (float(element.get(name)) for name in ("x", "y", "width", "height"))
    return [(x, y), (x + width, y + height)]


def box(element):
    xs, ys = zip(*points(element), strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


class Drawing:
    def __init__(self, svg):
        self.root = ElementTree.fromstring(svg)
        self.alternative = self.root.get("aria-label")
        self.labels = self.root.findall("{*}text")
        self.texts = [label.text for label in self.labels]

    def having(self, name, value=None):
        return self.root.findall(f"*[@data-{name}='{value}']" if value else f"*[@data-{name}]")

    def boxes(self, part):
        return [box(element) for element in self.having("part", part)]

    def scale(self, anchor):
        """Turns a place into a value, from an axis's labels: "end" for the upright one, "middle" for the other."""
        ticks = [
            (
                float(label.get("y")) - 4 if anchor == "end" else float(label.get("x")),
                float(label.text.replace(",", "")),
            )
            for label in self.labels
            if label.get("text-anchor") == anchor and label.text.replace(",", "").replace(".", "").isdigit()
        ]
        (start, least), (end, most) = ticks[0], ticks[1]
        return lambda place: least + (place - start) / (end - start) * (most - least)
