"""The released names of the framing and deck engines still give what they gave."""

from dataclasses import fields, replace

import pytest
from apps.engine.framing.deck import (
    assembly,
    attachment,
    design,
    materials,
    outline,
    results,
    schedule,
    search,
    supports,
)

from apps.engine.decks import joisting
from apps.engine.framing import design_values
from apps.engine.standards import nds
from tests.engine.framing.jobs import brief


def test_the_one_case_formulas_of_the_nds_keep_their_values():
    assert nds.adjusted_bending(F_b=775, C_D=1.6) == 1240
    assert nds.square_section_modulus(d=3.5) == pytest.approx(7.1458, rel=1e-4)
    assert nds.square_area(d=3.5) == 12.25
    assert design_values.adjusted_bearing(F_c_perp=565, C_M=0.67) == pytest.approx(378.55)


def test_a_brief_is_still_taken_and_given_as_an_outline():
    asked = brief()
    deck = design.design(outline=asked).deck
    assert isinstance(asked, outline.Outline)
    assert isinstance(deck, results.Deck)
    assert deck.outline is search.Search(outline=asked).outline is asked
    assert assembly.check_deck(outline=asked, choice=deck.choice) == deck
    assert replace(deck, outline=brief(height=90)).outline.height == 90


def test_a_deck_that_is_put_together_from_its_released_parts_lists_the_same():
    deck = design.design(brief(frost=42)).deck
    line = joisting.outer_load(deck.outline, joisting.joist_of(deck.outline, deck.joists.size, 16, 12))
    beam, posts = supports.describe_supports(
        deck.outline, deck.choice, supports.check_supports(deck.outline, deck.choice, line)
    )
    ledger, _ = attachment.check_ledger(deck.outline, deck.joists)
    parts = {"beam": beam, "posts": posts, "ledger": ledger}
    again = results.Deck(*(parts.get(each.name, getattr(deck, each.name)) for each in fields(deck)[:10]))
    assert materials.list_materials(again, "us") == materials.list_materials(deck, "us")
    assert schedule.installation(again, "us") == schedule.installation(deck, "us")
