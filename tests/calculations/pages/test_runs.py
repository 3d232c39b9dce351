"""A run of a given length has one answer, its layout, wherever it is asked about."""

import pytest

RUN = {"height": "6 ft", "length": "60 lf", "wind_speed": "115", "exposure": "C"}
PRODUCT, CARD = "/products/knotwood-fence-100/", "//li[@data-product='knotwood-fence-100']"


@pytest.mark.parametrize(
    ("address", "more", "within"),
    [
        ("/", {"kind": "fence"}, CARD),
        ("/", {"kind": "fence", "spacing": "65 in"}, CARD),
        (PRODUCT, {}, ""),
        (PRODUCT, {"spacing": "65 in"}, ""),
        (PRODUCT, {"spacing": "48 in"}, ""),
        (f"{PRODUCT}layout/", {}, ""),
    ],
)
def test_the_layout_leads_and_one_even_spacing_is_explained(visit, address, more, within):
    page = visit(address, **RUN, **more)
    assert page.texts(f"//*[@id='answer']{within}//strong")[0] == "12 posts"
    assert page.texts(f"{within}//dl[@class='bays']/dd") == ["5 bays of 5'-6\"", "3 bays of 5'-5\""]
    (why,) = page.texts(f"{within}//p[contains(@class, 'even-spacing')]")
    assert why.startswith("One even spacing is tighter, at 4'-10\", because")


def test_a_spacing_that_fails_is_not_passed_by_the_layout_beside_it(visit):
    page = visit(PRODUCT, **RUN, spacing="6 ft")
    assert (page.verdicts, page.project_items) == (["Fails"], [])
    assert page.follow("4'-10\"").verdicts == ["Works"]


def test_a_railing_with_no_wind_rating_has_the_same_layout_everywhere(visit):
    job = RUN | {"height": "36 in"}
    pages = [visit(f"/products/wood-rail/{page}", **job) for page in ("", "layout/")]
    card = visit("/", kind="guardrail", **job).texts("//li[@data-product='wood-rail']//p[@class='headline']")
    assert card == pages[0].headlines == pages[1].headlines and "posts for" in card[0]
    assert pages[0].verdicts == ["Guard loads only"]
