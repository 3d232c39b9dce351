import pytest

from apps.engine import write_steps
from apps.engine.layout.runs import lay_out
from apps.engine.model.jobs import read_job
from apps.engine.quantities.units import PSF
from tests.engine.plans import SITE, depth_by_iteration, lay, side
from tests.support.products import PRODUCTS, checks, codes, figures, values

pytestmark = pytest.mark.django_db

SOURCE_LOAD = {"wind_load": "29.1 psf", "wind_load_level": "strength"}
SOURCE_SITE = {"wind_speed": "115 mph", "exposure": "C", "edition": "7-10", "height": "6 ft"}


@pytest.mark.parametrize(
    ("slug", "height", "spacing", "kip_feet", "shear", "bending_ksi", "shear_ksi", "allowable_ksi"),
    [
        ("knotwood-fence-100", 6, 6, 1.9, 717.2, 10.2, 0.8, (19.5, 13.1)),
        ("knotwood-fence-65", 4, 6, 0.8, 471.4, 13.4, 1.6, (15.2, 15.8)),
        ("knotwood-fence-65", 5, 4, 0.9, 395.7, 14.0, 1.3, (15.2, 15.8)),
        ("knotwood-fence-65", 6, 3, 0.9, 358.7, 15.1, 1.2, (15.2, 15.8)),
    ],
)
def test_the_sources_post_sheets(ask, slug, height, spacing, kip_feet, shear, bending_ksi, shear_ksi, allowable_ksi):
    result = ask(slug, "check", record=True, height=f"{height} ft", spacing=f"{spacing} ft", **SOURCE_LOAD)
    steps = {step.title: step.value for step in result.steps}
    assert round(steps["Moment at the base"] / 12000, 1) == kip_feet
    assert round(steps["Wind, and the weight of the slats and the post"], 1) == shear
    post = [checks(result)[key] for key in ("post_bending", "post_shear")]
    assert [round(check.demand / 1000, 1) for check in post] == [bending_ksi, shear_ksi]
    assert tuple(round(check.capacity / 1000, 1) for check in post) == allowable_ksi
    assert result.answer.status == "ok"


def test_the_sources_slat_and_screw_sheets(ask):
    typed = {"height": "6 ft", "spacing": "6 ft", **SOURCE_LOAD}
    result = ask("knotwood-fence-100", "check", record=True, basis="published", **typed)
    found = checks(result)
    assert result.answer.load.on_post / PSF == pytest.approx(17.46)
    assert (found["slat_bending"].demand, found["slat_bending"].capacity) == pytest.approx((2500, 5200), abs=50)
    assert (found["slat_shear"].demand, found["slat_shear"].capacity) == pytest.approx((42, 4012), abs=0.5)
    assert found["slat_screws"].demand == pytest.approx(29.0 / 2, abs=0.03)
    assert values(result, "R_a") == pytest.approx([164.4, 383.3, 151.6, 151.6], abs=0.05)
    design = ask("knotwood-fence-100", "check", **typed)
    assert checks(design)["slat_screws"].capacity == pytest.approx(1.01 * 0.19 * 0.079 * 25000 / 3)
    assert {"screw-pull-out", "not_a_guard", "frost_depth"} <= set(codes(design))
    assert not {"end-zones", "resultant-height", "wind_bases"} & set(codes(design))


def test_the_design_basis_is_stricter_at_the_ends_and_says_why(ask):
    result = ask("knotwood-fence-65", "allowable-span", length="12 ft", **SOURCE_SITE)
    assert (result.answer.allowable, result.published.allowable) == pytest.approx((25.634, 36.254), abs=1e-3)
    assert {"end-zones", "resultant-height"} <= set(codes(result))
    (why,) = (note.text for note in result.notes if note.code == "wind_bases")
    assert "17.44 psf" in why and "22.43 psf" in why


def test_the_middle_of_a_long_run_allows_more_than_its_ends(ask):
    answer = ask("knotwood-fence-100", "allowable-span", length="100 ft", **SOURCE_SITE).answer
    assert answer.allowable == pytest.approx(54.49, abs=0.005)
    assert [(zone.start, zone.end, zone.allowable) for zone in (answer.zones[0], answer.zones[-1])] == [
        (0, 72, pytest.approx(answer.allowable)),
        (1128, 1200, pytest.approx(answer.allowable)),
    ]
    assert answer.zones[len(answer.zones) // 2].allowable == 72


def test_a_corner_post_has_its_own_section(ask):
    result = ask("knotwood-fence-65", "allowable-wind-load", height="4 ft", spacing="5 ft", post="corner")
    assert result.answer.allowable == pytest.approx(15200 * 338470 / 33.36 / 25.4**3 / (60 * 48 * 24))


def test_openings_relieve_the_posts_and_not_the_slats(ask):
    solid, porous, lattice = (
        checks(ask("knotwood-fence-100", "check", spacing="4 ft", length="12 ft", open_ratio=ratio, **SOURCE_SITE))
        for ratio in (0, 0.25, 0.4)
    )
    assert porous["post_bending"].demand == pytest.approx((1 - 0.2125**1.5) * solid["post_bending"].demand)
    assert lattice["post_bending"].demand == pytest.approx(1.6 * 0.66 / 1.8 * solid["post_bending"].demand)
    assert solid["slat_bending"].demand == porous["slat_bending"].demand == lattice["slat_bending"].demand


# 6 ft by 100 ft at 115 mph in exposure C, by ASCE 7-22: Kz = 2.41 (15 / 2460)^(2 / 9.8) = 0.8512, so each unit of Cf is
# 0.6 x 0.00256 x 0.8512 x 115^2 x 0.85 x 0.85 = 12.492 psf. The first zone's Cf is 0.8 x 4.034 = 3.2275.
GAPPED = {"height": "6 ft", "length": "100 ft", "wind_speed": "115 mph", "exposure": "C"}


@pytest.mark.parametrize(
    ("ratio", "cf", "is_lattice"),
    [(0.3, 3.2275 * (1 - 0.255**1.5), False), (0.35, 3.2275 * (1 - 0.2975**1.5), False), (0.36, 1.6 * 0.694, True)],
)
def test_the_posts_close_part_of_the_gaps(ask, ratio, cf, is_lattice):
    result = ask("knotwood-fence-100", "check", spacing="4 ft", open_ratio=ratio, **GAPPED)
    moment = 12.492 * cf * 4 * 6 * 0.55 * 72  # 0.77 of the post's capacity at an open ratio of 0.3.
    assert checks(result)["post_bending"].ratio == pytest.approx(moment / (19_500 * 1_822_940 / 50 / 25.4**3), rel=1e-4)
    assert ("lattice" in codes(result), "open_share" in codes(result)) == (is_lattice, True)
    assert result.as_published.ratio <= result.answer.ratio


def test_a_fence_whose_close_posts_make_it_too_solid_for_a_lattice_is_not_rated(ask):
    # Gaps of 0.354 between posts of 3.94 in leave it 0.296 open at 24 in, and 0.304 at 28 in.
    close, wider = (ask("knotwood-fence-100", "check", spacing=f"{n} in", open_ratio=0.354, **GAPPED) for n in (24, 28))
    assert (close.answer.status, "closed_by_posts" in codes(close), wider.answer.status) == ("not_rated", True, "ok")


def test_every_question_takes_off_what_the_rails_close(monkeypatch):
    """With 18 in of rails in 72, gaps of 0.4 leave what gaps of 0.3 do with no rails."""
    product = PRODUCTS["knotwood-fence-100"]
    site = {name: text for name, text in GAPPED.items() if name != "wind_speed"}

    def figures_at(ratio):
        typed = GAPPED | {"open_ratio": ratio}
        run = lay_out(product.system, product.specs["design"], read_job(product.system.kind, "layout", typed))
        plan = lay("knotwood-fence-100", SITE | {"open_ratio": ratio}, [side(100)])
        return [
            product.ask("allowable-span", **typed).allowable,
            product.ask("allowable-wind-load", spacing="4 ft", open_ratio=ratio, **site).max_wind_speed,
            *(each.answer.site.worst.on_post for each in (run, plan)),
            plan.sides[0].zones[0].wind.on_post,
        ]

    without_rails = figures_at(0.3)
    monkeypatch.setattr(type(product.system), "rail_depth", lambda *_: 18.0)
    assert figures_at(0.4) == pytest.approx(without_rails)


@pytest.mark.parametrize("typed", [{"height": "73 in", "spacing": "4 ft"}, {"height": "4 ft", "spacing": "73 in"}])
def test_past_six_feet_is_not_rated(ask, typed):
    assert ask("knotwood-fence-100", "check", wind_load="1 psf", **typed).answer.status == "not_rated"


def test_a_fences_footing_is_for_its_worst_post(ask):
    result = ask("knotwood-fence-100", "check", spacing="4 ft", length="12 ft", **SOURCE_SITE)
    by_hand = depth_by_iteration(22.426 * 4 * 6, 0.55 * 6, 1, 100) * 12
    assert figures(result)["embedment_depth"] == pytest.approx(by_hand, rel=1e-4)


def test_a_run_with_a_return_checks_its_corner_post(ask):
    """The first zone is 0.6 of 3.75, so the second, at 2.45, governs. The two sections are 0.749 and 0.619 in³."""
    run = {"wind_speed": "115 mph", "exposure": "C", "height": "4 ft", "length": "40 ft"}
    run |= {"return_length": "10 ft", "returns": "both"}
    result = ask("knotwood-fence-65", "check", record=True, spacing="4 ft", **run)
    ratios = [round(step.value / 15200, 2) for step in result.steps if step.symbol == "f_b"]
    assert (ratios[-2:], result.answer.status) == ([0.91, 1.10], "fails")
    assert ask("knotwood-fence-65", "allowable-span", **run).answer.allowable == pytest.approx(43.678, abs=1e-3)
    with_return, corner = (
        ask("knotwood-fence-65", "allowable-wind-load", spacing="3 ft", height="4 ft", **typed).answer.allowable
        for typed in ({"exposure": "C", "return_length": "10 ft"}, {"post": "corner"})
    )
    assert with_return == pytest.approx(corner)


def test_a_run_of_unknown_length_earns_no_more_from_its_returns_than_a_real_one(ask):
    returns = SOURCE_SITE | {"spacing": "4 ft", "return_length": "12 ft", "returns": "both"}
    unknown, too_short_for_relief = (
        ask("knotwood-fence-100", "check", **returns | length).answer.ratio for length in ({}, {"length": "29.99 ft"})
    )
    assert too_short_for_relief <= unknown == pytest.approx(too_short_for_relief, rel=1e-3)


def test_the_four_inch_posts_local_buckling(ask):
    """At b/t = 31.4, ADM 2010 B.5.4.2 gives the flange (45.0 - 1.6 x 0.300 x 31.4) / 1.65 = 18.14 ksi.

    The webs have 27.58 ksi, so the weighted average is (18.14 x 3.380 / 1.911 + 27.58 x 0.999 / 1.852) / 2.223.
    """
    result = ask("knotwood-fence-100", "check", record=True, spacing="54 in", length="100 ft", **SOURCE_SITE)
    flange, web, weighted = values(result, "F_b")
    assert (flange, web, weighted) == pytest.approx((18140, 27580, 21130), abs=5)
    assert checks(result)["post_bending"].demand / flange == pytest.approx(1.06, abs=0.006)
    assert "Local buckling" in [step.title for step in result.steps if step.kind == "comparison"]
    assert (result.answer.status, result.answer.unchecked) == ("ok", [])


def test_the_slat_deflection_is_the_worst_bays_and_not_the_widest():
    plan = lay("knotwood-fence-100", SOURCE_SITE, [side(100)])
    rigidity = 10.1e6 * 24500 / 25.4**4
    each = {bay: 5 * bay.wind.on_infill * 6 * bay.width**4 / (384 * rigidity) for bay in plan.bays}
    (shown,) = (figure.value for figure in plan.answer.figures if figure.key == "slat_deflection")
    assert shown == pytest.approx(max(each.values()))
    assert max(each, key=each.get).width < max(bay.width for bay in plan.bays)


def test_the_reactions_at_the_foot_of_a_post(ask):
    """20 psf on 6 x 5 ft, at mid-height. Twelve slats weigh 0.948 plf each, and the post with its channels 3.40."""
    dead, wind = ask("knotwood-fence-100", "check", height="6 ft", spacing="5 ft", wind_load="20 psf").answer.reactions
    assert (dead.case, dead.vertical) == ("dead", pytest.approx(12 * 5 * 0.948 + 6 * 3.40, abs=0.05))
    assert (wind.case, wind.shear, wind.moment) == ("wind", pytest.approx(600), pytest.approx(600 * 36))


@pytest.mark.parametrize(
    ("slug", "typed", "demands"),
    [
        (
            "knotwood-fence-100",
            {},
            [
                *("KESG100100, 6061-T6", "KES15016, 6063-T5", "no welds or splices", "One-way channel 1W6525"),
                *("0.079 in thick", "25,000 psi", "2 at each end", "0.19 in", "1,150 lbf", '1/2" or more from'),
                *("class 5", "2,500 psi", '3" above the bottom'),
            ],
        ),
        ("knotwood-fence-65", {"return_length": "9 ft"}, ["KESP2W6565", "KESP2C6565EF", "0.079 in thick"]),
        ("knotwood-fence-100", {"open_ratio": "0.25"}, ["no more than 6 evenly", "at least 25% open"]),
        ("knotwood-fence-100", {"restraint": "slab"}, ["slab must bear on every side"]),
    ],
)
def test_the_schedule_demands_what_the_checks_rely_on(ask, slug, typed, demands):
    answer = ask(slug, "allowable-span", **SOURCE_SITE | {"height": "4 ft"} | typed).answer
    text = " ".join(words for _, words in answer.installation)
    assert [words for words in demands if words not in text] == []


@pytest.mark.parametrize("slug", ["knotwood-fence-100", "knotwood-fence-65"])
def test_every_adm_citation_has_its_edition_and_is_no_design_aid(ask, slug):
    steps = ask(slug, "check", record=True, spacing="3 ft", **SOURCE_SITE).steps
    cited = {line.clause for line in write_steps(steps, "us") if "ADM" in line.clause}
    assert cited
    assert [each for each in cited if not each.startswith("ADM 2010 ") or "Part VI" in each or "Table 2-" in each] == []
