import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from apps.calculations.selector import select
from tests.support.products import amounts, loaded_jobs

pytestmark = pytest.mark.django_db


def outline(catalog, kind, **typed):
    return {
        choice.result.entry.slug: (choice.result.answer.status, choice.remedies)
        for choice in select(catalog, kind, typed)
    }


def test_without_a_spacing_the_widest_comes_first(shipped):
    choices = select(shipped, "decking", {"snow_load": "450 psf"})
    assert [choice.largest_spacing for choice in choices] == [24, 20, 12, 12, 12, None, None, None]
    assert [choice.result.entry.slug for choice in choices[:2]] == ["wood-2x6", "trex-select-2x6"]
    assert choices[-2].remedies == []  # Less snow is no advice, and the other boards are beside it.


def test_what_works_comes_first_and_the_rest_say_what_would(shipped):
    found = outline(shipped, "fence", height="6 ft", spacing="5 ft", wind_load="30 psf")
    assert list(found.items()) == [
        ("chain-link", ("ok", [])),
        ("knotwood-fence-100", ("ok", [])),
        ("wood-fence", ("fails", ["posts at 4'-5\" or closer", "2x6 rails"])),
        ("knotwood-fence-65", ("fails", ['a height of 5\'-0", and posts at 30" or closer'])),
    ]


def test_a_spacing_past_the_source_is_brought_back_to_one_that_passes(shipped):
    found = outline(shipped, "guardrail", height="42 in", spacing="8 ft", wind_load="25 psf")
    assert found["trex-transcend-glass-rail"] == ("not_rated", ["posts at 4'-6\" or closer"])
    assert found["trex-transcend-rail"] == (
        "not_rated",
        ["posts at 7'-7\" clear or closer, for a verdict of “Guard loads only”"],
    )


def test_a_stronger_detail_is_offered_where_it_helps(shipped):
    typed = {"height": "6 ft", "spacing": "4 ft", "wind_load": "25 psf"}
    assert outline(shipped, "divider", **typed)["star-privacy-divider"] == (
        "fails",
        ['posts at 46" or closer', "a height of 5'-0\""],
    )
    bolted = typed | {"wind_load": "24 psf", "anchorage": "bolt"}
    assert outline(shipped, "divider", **bolted)["star-privacy-divider"][1][1] == "lag screws in place of through-bolts"
    assert outline(shipped, "divider", **typed | {"height": "3 ft", "wind_load": "40 psf"})["star-privacy-divider"][
        1
    ] == ['posts at 46" or closer']


def test_where_no_spacing_works_less_wind_is_not_the_remedy(shipped):
    found = outline(shipped, "guardrail", height="42 in", wind_load="70 psf")
    assert found["trex-transcend-glass-rail"] == ("fails", ['a height of 36" (if the local code allows it)'])


@pytest.mark.parametrize(
    "slug", ["trex-enhance", "trex-transcend-glass-rail", "knotwood-fence-65", "star-privacy-divider"]
)
@settings(max_examples=30)
@given(data=st.data(), spacing=amounts(12, 96, "in"), units=st.sampled_from(["us", "si"]))
def test_a_suggested_spacing_passes(shipped, ask, slug, data, spacing, units):
    typed = data.draw(loaded_jobs(slug)) | {"spacing": spacing, "units": units}
    for choice in select(shipped, shipped.products[slug].system.kind.key, typed):
        assert not (choice.verdict.word == "Works" and choice.remedies)
        for remedy in choice.remedies:
            if spaced := re.fullmatch(r"(?:posts|joists) at (.*?)(?: clear)? or closer", remedy):
                assert ask(choice.result.entry.slug, "check", **typed | {"spacing": spaced[1]}).answer.status == "ok"
