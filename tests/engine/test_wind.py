from itertools import pairwise

import pytest
from hypothesis import given

from apps.engine.quantities.units import MPH, PSF
from apps.engine.standalone import read_wall
from apps.engine.standards import asce7_tables
from apps.engine.wind.site import site_notes, site_wind
from apps.engine.working.recording import recording
from tests.support.products import SITES, amounts

CASE_A = """
    -    0.05 0.1  0.2  0.5  1    2    4    5    10   20   30   45
    1    1.80 1.70 1.65 1.55 1.45 1.40 1.35 1.35 1.30 1.30 1.30 1.30
    0.9  1.85 1.75 1.70 1.60 1.55 1.50 1.45 1.45 1.40 1.40 1.40 1.40
    0.7  1.90 1.85 1.75 1.70 1.65 1.60 1.60 1.55 1.55 1.55 1.55 1.55
    0.5  1.95 1.85 1.80 1.75 1.75 1.70 1.70 1.70 1.70 1.70 1.70 1.75
    0.3  1.95 1.90 1.85 1.80 1.80 1.80 1.80 1.80 1.80 1.85 1.85 1.85
    0.2  1.95 1.90 1.85 1.80 1.80 1.80 1.80 1.80 1.85 1.90 1.90 1.95
    0.16 1.95 1.90 1.85 1.85 1.80 1.80 1.85 1.85 1.85 1.90 1.90 1.95
"""
CASE_C = {
    2: [2.25, 1.50],
    3: [2.60, 1.70, 1.15],
    4: [2.90, 1.90, 1.30, 1.10],
    5: [3.10, 2.00, 1.45, 1.05],
    6: [3.30, 2.15, 1.55, 1.05],
    7: [3.40, 2.25, 1.65, 1.05],
    8: [3.55, 2.30, 1.70, 1.05],
    9: [3.65, 2.35, 1.75, 1.00],
    10: [3.75, 2.45, 1.85, 0.95],
    13: [4.00, 2.60, 2.00, 1.50, 1.35, 0.90, 0.55],
    45: [4.30, 2.55, 1.95, 1.85, 1.85, 1.10, 0.55],
    900: [4.30, 2.55, 1.95, 1.85, 1.85, 1.10, 0.55],
    # Between columns. A zone that the lower one lacks takes the upper one's value.
    2.5: [2.425, 1.60, 1.15],
    11.5: [3.875, 2.525, 1.925, 1.225, 1.15, 0.925, 0.55],
    1.99: [],
}
SOURCE = {"wind_speed": "115 mph", "exposure": "C", "edition": "7-10", "height": "6 ft", "length": "12 ft"}


def wind(**typed):
    return site_wind(read_wall(SOURCE | typed))


def test_each_cell_of_cases_a_and_b():
    (_, *aspects), *rows = (line.split() for line in CASE_A.strip().splitlines())
    for clearance, *cells in rows:
        found = [asce7_tables.case_a(float(aspect), float(clearance)) for aspect in aspects]
        assert found == pytest.approx([float(cell) for cell in cells])


@pytest.mark.parametrize(("aspect", "clearance", "cf"), [(3, 0.8, 1.5375), (0.01, 1, 1.80), (500, 0.01, 1.95)])
def test_cases_a_and_b_between_and_beyond_the_cells(aspect, clearance, cf):
    assert asce7_tables.case_a(aspect, clearance) == pytest.approx(cf)


@pytest.mark.parametrize("aspect", CASE_C)
def test_each_cell_of_case_c(aspect):
    zones = asce7_tables.case_c(aspect)
    assert [cf for _, _, cf in zones] == pytest.approx(CASE_C[aspect])
    assert [start for start, _, _ in zones] == [0, 1, 2, 3, 4, 5, 10][: len(zones)]


def test_the_sources_wall_sheet():
    site = wind()
    assert (round(site.wall.kz, 3), round(site.nominal_speed / MPH, 1), round(site.velocity_pressure / PSF, 1)) == (
        0.849,
        89.1,
        24.4,
    )
    cases = [site.case_a, *site.case_c]
    assert [(round(case.cf, 2), round(case.pressure / PSF, 1)) for case in cases] == [
        (1.4, 29.1),
        (1.8, 37.4),
        (1.2, 24.9),
    ]
    assert round(site.case_a.force / 2) == 1047  # The source's is on 36 of the wall's 72 square feet.
    assert (site.eccentricity, site.resultant_height) == pytest.approx((28.8, 39.6))
    assert site.worst.on_post == pytest.approx(0.6 * site.case_c[0].pressure)
    assert site.equivalent_uniform_pressure == pytest.approx(1.1 * site.worst.on_post)


def test_medeeks_sign():
    site = wind(wind_speed="155 mph", exposure="D", height="3 ft", length="3 ft", base_height="17 ft")
    assert (round(site.wall.kz, 3), round(site.velocity_pressure / PSF, 2), site.case_a.cf) == (1.083, 56.62, 1.8)
    assert (site.case_c, site.resultant_height) == ([], 18)


@pytest.mark.parametrize(
    ("edition", "kz_at_30_feet"),
    [("7-10", [0.70, 0.98, 1.16]), ("7-16", [0.70, 0.98, 1.16]), ("7-22", [0.69, 0.98, 1.17])],
)
def test_kz_in_each_exposure(edition, kz_at_30_feet):
    found = [wind(edition=edition, exposure=exposure, base_height="24 ft").wall.kz for exposure in "BCD"]
    assert found == pytest.approx(kz_at_30_feet, abs=0.005)


def test_what_each_edition_puts_in_the_velocity_pressure():
    sites = [wind(edition=edition, ground_elevation="3000 ft") for edition in ("7-10", "7-16", "7-22")]
    factors = [site.velocity_pressure / PSF / (0.00256 * site.wall.kz * 115**2) for site in sites]
    assert factors == pytest.approx([0.85, 0.85 * 0.8971, 0.8971], abs=1e-4)
    assert sites[2].case_a.pressure == pytest.approx(sites[2].velocity_pressure * 0.85 * 0.85 * 1.4)


@pytest.mark.parametrize(
    ("typed", "multipliers"),
    [
        ({"topography": "escarpment"}, [0.25, 0.95, 0.92]),
        ({"topography": "escarpment", "crest_side": "upwind", "exposure": "D"}, [0.3167, 0.8667, 0.92]),
        ({"topography": "hill", "exposure": "C"}, [0.35, 0.8667, 0.8752]),
        ({"topography": "ridge", "hill_length": "600 ft"}, [0.65, 0.8, 0.8607]),
    ],
)
def test_kzt_from_a_feature(typed, multipliers):
    feature = {"hill_height": "500 ft", "hill_length": "1500 ft", "crest_distance": "300 ft", "base_height": "44 ft"}
    with recording() as steps:
        site = wind(**{"exposure": "B", **feature, **typed})
    k1, k2, k3 = multipliers
    assert [step.value for step in steps if step.symbol in ("K_1", "K_2", "K_3")] == pytest.approx(
        multipliers, abs=1e-4
    )
    assert site.wall.kzt == pytest.approx((1 + k1 * k2 * k3) ** 2, abs=1e-3)


@pytest.mark.parametrize(("feet", "factor"), [(1.7, 1), (1.8, 0.9), (6, 0.75), (9, 0.675), (12, 0.6), (50, 0.6)])
def test_a_return_relieves_only_the_end_that_has_it(feet, factor):
    free, one, both = (
        wind(length="60 ft", return_length=f"{n} ft", returns=r) for n, r in ((0, "one"), (feet, "one"), (feet, "both"))
    )
    assert [case.cf for case in one.case_c[:2]] == pytest.approx([3.75 * 0.8 * factor, 2.45 * 0.8])
    assert one.worst == free.worst
    assert both.worst.on_post / free.worst.on_post == pytest.approx(max(factor, 2.45 / 3.75))


def test_a_return_does_nothing_on_a_short_run():
    assert wind(length="29 ft", return_length="12 ft", returns="both").worst == wind(length="29 ft").worst


@pytest.mark.parametrize(
    ("ratio", "cf"), [(0.25, 1.4 * 0.875), (0.3, 1.6 * 0.7), (0.7, 1.6 * 0.3), (0.8, 1.8 * 0.2), (0.95, 2 * 0.05)]
)
def test_openings(ratio, cf):
    site = wind(open_ratio=ratio)
    assert site.case_a.cf == pytest.approx(cf)
    assert bool(site.case_c) == (ratio < 0.3)
    assert "open_ratio_as_given" in [note.code for note in site_notes(read_wall(SOURCE | {"open_ratio": ratio}))]


def test_the_minimum_pressure():
    assert wind(wind_speed="60 mph", exposure="B").worst.on_post / PSF == pytest.approx(9.6)


@pytest.mark.parametrize(("gap", "lever"), [("7 in", 39.6), ("8 in", 36)])
def test_a_small_gap_does_not_lower_the_resultant(gap, lever):
    assert wind(base_height=gap).resultant_height == pytest.approx(lever)


def test_a_nominal_speed_is_the_same_wind():
    assert wind(wind_speed=f"{115 * 0.6**0.5} mph", speed_level="nominal").worst.on_post == pytest.approx(
        wind().worst.on_post
    )


@pytest.mark.parametrize(
    ("typed", "noted"),
    [({"wind_speed": "90 mph"}, True), ({"wind_speed": "90 mph", "speed_level": "nominal"}, False), ({}, False)],
)
def test_a_low_ultimate_speed_is_queried(typed, noted):
    assert ("low_ultimate_speed" in [note.code for note in site_notes(read_wall(SOURCE | typed))]) == noted


def test_with_no_length_the_run_is_45_heights():
    job = read_wall({name: text for name, text in SOURCE.items() if name != "length"})
    assert site_wind(job).case_c[0].cf == pytest.approx(4.3 * 0.8)
    assert "no_length" in [note.code for note in site_notes(job)]


@given(SITES, amounts(30, 200, "mph"), amounts(30, 200, "mph"), amounts(0, 90, "%"))
def test_a_higher_speed_never_lowers_a_pressure(site, first, second, open_ratio):
    low, high = sorted(
        (wind(**site, wind_speed=speed, open_ratio=open_ratio) for speed in (first, second)), key=lambda w: w.speed
    )
    for calmer, windier in zip(low.zones, high.zones, strict=True):
        assert calmer.wind.on_post <= windier.wind.on_post and calmer.wind.on_infill <= windier.wind.on_infill


@given(SITES, amounts(1, 12, "ft"))
def test_zones_cover_the_run_with_no_gap_or_overlap(typed, height):
    site = wind(**typed, height=height)
    for zones in filter(None, (site.zones, site.along_run(), site.case_c)):
        assert (zones[0].start, zones[-1].end) == pytest.approx((0, site.wall.length))
        assert all(first.end == pytest.approx(second.start) for first, second in pairwise(zones))
        assert all(zone.end > zone.start for zone in zones)
    assert max(zone.wind.on_post for zone in site.along_run()) == site.worst.on_post
