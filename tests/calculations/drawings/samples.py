"""One of every drawing, at ordinary and extreme inputs."""

from random import Random
from urllib.parse import parse_qsl

from apps.calculations import drawings
from apps.calculations.answers import calculate
from apps.calculations.layouts import plan
from apps.common.drawing.svg import COMPACT, ROOMY
from apps.datasets.specimen_plot import specimen_plot
from apps.sites.exposures import exposure_picture

SITE = "wind_speed=115&exposure=C"
_ANSWERS = [
    ("trex-select-2x6", "allowable-span", "snow_load=300"),
    ("trex-transcend-1x6", "allowable-span", "live_load=4&angle=45&units=si"),
    ("trex-enhance", "check", "live_load=5000&spacing=20 ft&angle=10"),
    ("trex-enhance", "check", "snow_load=1&spacing=1 in&units=si"),
    ("trex-transcend-glass-rail", "allowable-wind-load", "height=42 in&spacing=6 ft"),
    ("trex-transcend-glass-rail", "allowable-wind-load", "height=36 in&spacing=8 in&exposure=B"),
    ("trex-transcend-rail", "check", "height=42 in&spacing=50 ft&units=si"),
    ("trex-select-rail", "check", "height=36 in&spacing=8 in"),
    ("knotwood-fence-100", "allowable-span", f"height=6 ft&length=100 ft&{SITE}"),
    ("knotwood-fence-100", "check", "height=1 ft&spacing=6 ft&wind_load=0.1 psf&footing_diameter=10 ft&units=si"),
    ("knotwood-fence-65", "allowable-span", "height=6 ft&wind_speed=300&exposure=D&open_ratio=0.95&kzt=4"),
    ("star-privacy-divider", "check", "height=42 in&use=guard&anchorage=bolt&spacing=4 ft&units=si"),
    ("star-privacy-divider", "check", "height=1 ft&spacing=8 in&wind_load=2000"),
]
_RUNS = [
    ("trex-transcend-glass-rail", "height=42 in&length=6 ft&wind_load=20"),
    ("knotwood-fence-100", f"height=6 ft&length=24.3 ft&{SITE}"),
    ("knotwood-fence-100", f"height=6 ft&length=100 ft&{SITE}"),
    ("knotwood-fence-65", f"height=6 ft&length=5000 ft&{SITE}"),
    ("knotwood-fence-65", "height=1 ft&length=1500 m&wind_speed=80&exposure=D&units=si"),
    ("star-privacy-divider", "height=6 ft&length=33.3 m&wind_speed=45&exposure=C&units=si"),
]


def many_loads(count):
    random = Random(1)
    return [random.gauss(900, 40) for _ in range(count)]


def every_drawing(catalog):
    found = [exposure_picture(letter) for letter in "BCD"]
    for slug, question, query in _ANSWERS:
        result = calculate(catalog.products[slug], question, dict(parse_qsl(query)))
        found += [drawings.product_drawing(result), drawings.span_chart(result)]
    for width in (COMPACT, ROOMY):
        for slug, query in _RUNS:
            planned = plan(catalog.products[slug], dict(parse_qsl(query)))
            answer = planned.layout.answer
            found.append(drawings.layout_drawing(planned, width))
            found += [drawings.zones_drawing(answer.site, answer.job["units"], width)] if answer.site else []
        for count in (1, 15, 5000):
            loads = many_loads(count)
            found.append(specimen_plot(loads, min(loads), "si", excluded=[9e6], width=width))
    return [svg for svg in found if svg]
