"""The order list covers every row and every cut of the engineering list, whatever the job and the yard's stock."""

import random
import re
from collections import Counter, defaultdict
from decimal import Decimal

import pytest

from apps.catalog.cache import current_catalog
from apps.engine.decks.pieces import set_out
from apps.engine.framing.lumber import SPECIES
from apps.engine.model.materials import Part, Role
from apps.orders.buying import buy
from apps.orders.demands import demands_of
from apps.orders.goods import OF_STEEL, OF_WOOD, Sold
from apps.orders.models import OrderOptions, Sku
from apps.orders.ordering import demands_for, order_of
from apps.orders.prices.blank import blank_of
from apps.orders.showing import shown_lines
from apps.projects.checking import check_item, materials_of
from tests.catalog.ratings.support import BOARD, enter
from tests.engine.plans import side
from tests.orders.jobs import DECK, random_item
from tests.orders.support import changed

KERF, NOISE = 1 / 8, 1 / 32
IN_A_KIT = {"rail-bracket": 4, "rail-foot-block": 1, "divider-base-plate": 1}
# Few decks that are drawn at random pass with Xs between their posts.
ON_XS = changed(DECK, attachment="freestanding", height="8 ft", railing="wood-rail", stair_side="")
RUNS = ("chain-link-fabric", "chain-link-screen", "chain-link-tension-wire", "deck-ledger-flashing")


def whole_yard():
    """The blank sheet, all filled in."""
    skus = []
    for number, (blank, sale) in enumerate(blank_of(current_catalog())):
        ratings = dict.fromkeys(("download", "uplift", "lateral"), 30_000 if sale.is_rated else None)
        skus.append(Sku(None, *blank.shelf_key, f"S{number}", Decimal("1.25"), **ratings))
    return skus


def odd_yard(draw):
    """Some of it, in odd lengths and boxes, with weak connectors and a few prices missing."""
    skus = [each for each in whole_yard() if draw.random() < 0.6]
    for each in skus:
        each.price = draw.choice([None, *[Decimal(draw.randint(50, 9000)) / 100] * 4])
        each.pack = draw.choice([1, 25, 350]) if each.pack > 1 else draw.choice([1, 1, 1, 10])
        each.length = each.length and each.length + draw.choice([0, 0, 0, -12 if each.length > 24 else 0, 1])
        each.treatment = draw.choice(OF_WOOD if each.treatment in OF_WOOD else OF_STEEL) if each.treatment else ""
        if each.download:
            each.download, each.uplift, each.lateral = (draw.choice([None, 500, 1500, 9000]) for _ in range(3))
    return skus


def assert_covers(checked, lines):
    rows = materials_of(checked)
    cuts = defaultdict(list)
    for line in lines:
        assert line.quantity * line.pack >= line.pieces + line.spare > (line.quantity - 1) * line.pack
        assert sum(pattern.sticks for pattern in line.patterns) <= line.pieces
        for sticks, stock, pieces in line.patterns:
            assert sum(cut.length for cut in pieces) + KERF * (len(pieces) - 1) <= stock + NOISE
            assert stock == pytest.approx(line.length, abs=NOISE)
            for cut in pieces:
                cuts[cut.part] += [(cut.length, line)] * sticks
    for part in {row.part for row in rows}:
        mine, supplying = [row for row in rows if row.part == part], [line for line in lines if part in line.parts]
        needed = sum(row.quantity for row in mine)
        if part == "fence-footing" and all(row.length for row in mine):
            continue
        assert supplying, part
        if part in IN_A_KIT:
            assert IN_A_KIT[part] * sum(line.pieces for line in supplying) == needed
        elif part in RUNS or any(need.is_run for row in mine for need in row.needs):
            lap = 4 if part == "deck-ledger-flashing" else 0
            bought = sum(line.pieces * (line.length - lap) for line in supplying)
            assert bought >= sum(
                row.quantity * (row.length - lap) for row in mine if part in RUNS or row.needs[0].is_run
            )
        elif any(line.goods.sale.sold is Sold.CUT for line in supplying):
            wanted = [need.length for row in mine for need in row.needs for _ in range(need.pieces) if need.length]
            assert sorted(length for length, _ in cuts[part]) == pytest.approx(sorted(wanted), abs=1e-5), part
            assert len(wanted) >= sum(row.quantity for row in mine if row.length)
        elif part != "fence-footing":
            for row in mine:
                long_enough = (line for line in supplying if (line.length or 0) >= (row.length or 0) - NOISE)
                at_least = sum(other.quantity for other in mine if (other.length or 0) >= (row.length or 0))
                assert sum(line.pieces for line in long_enough) >= at_least, row
    # Parts that share a line must not each count the same pieces.
    for code in ("bolt", "wood-screw", "framing-angle", "deck-concealed-hanger", "pipe-cap"):
        sharing = [line for line in lines if line.goods.part == code]
        parts = {part for line in sharing for part in line.parts}
        assert sum(line.pieces for line in sharing) == sum(row.quantity for row in rows if row.part in parts)
    for deck in filter(None, (getattr(each.outcome, "deck", None) for each in checked if each.outcome.materials)):
        assert_frames(deck, cuts, lines)


def assert_frames(deck, cuts, lines):
    """Against the solids that are drawn and the words that the engineer reads, and not what the order read."""
    solids = defaultdict(list)
    for piece in set_out(deck):
        if (size := re.match(r"\dx\d+", piece.item)) and piece.part.role in (Role.FRAMING, Role.POST):
            species = "southern-pine" if "southern pine" in piece.item else deck.brief.species.key
            species = deck.ledger.species.key if piece.part.code == "deck-ledger" else species
            is_low = "ground contact" in piece.item or piece.part.code == "deck-stair-stringer"
            solids[piece.part.code, size[0], species, is_low] += [piece.length] * piece.plies
    assert solids
    for (part, size, species, is_low), lengths in solids.items():
        right = [
            length
            for length, line in cuts[part]
            if line.goods.size == size
            and (line.sku.species == species if line.sku else line.goods.species == (species,))
            and (not is_low or (line.sku or line.goods).treatment in ("UC4A", "UC4B", "UC4C"))
        ]
        assert len(right) >= len(lengths), (part, size)
        assert all(
            has >= wanted - 1e-5 for has, wanted in zip(sorted(right)[::-1], sorted(lengths)[::-1], strict=False)
        )
    for connector in deck.connectors:
        enough = 0
        for line in (line for line in lines if connector.part.code in line.parts):
            ratings = [each or 0 for each in line.sku.ratings] if line.sku else line.goods.ratings
            in_wood = SPECIES[line.sku.species].specific_gravity if line.sku else 0
            is_strong = all(has >= needed for has, needed in zip(ratings, connector.catalog, strict=True))
            is_coated = (line.sku or line.goods).treatment in ("hot-dip galvanized", "stainless steel")
            enough += line.pieces * (is_strong and is_coated and in_wood <= deck.brief.species.specific_gravity)
        assert enough >= connector.count, connector


def random_project(draw):
    checked = [check_item(item, {}, units) for item, units in (random_item(draw) for _ in range(draw.randint(1, 3)))]
    assert all(each.outcome for each in checked)
    return checked


@pytest.mark.slow
def test_every_row_and_cut_is_covered_from_any_stock(catalog):
    met, whole = set(), whole_yard()
    for seed in range(120):
        draw = random.Random(seed)
        checked = random_project(draw) if seed else [check_item(ON_XS, {}, "us")]
        demands = list(demands_for(checked, with_fascia=True))
        met |= {row.part for row in materials_of(checked)}
        for yard in ([], odd_yard(draw), whole):
            assert_covers(checked, lines := buy(demands, yard, draw.randint(0, 25)))
        # So the blank sheet lists all that these jobs order, but for what no yard stocks.
        lacking = [line for line in lines if not line.sku and not line.is_special_order]
        lacking = [line for line in lacking if line.length or not line.goods.sale.lengths]
        assert [line for line in lacking if line.goods.part != "fence-footing"] == [], seed
        assert all(line.goods.sale.name for line in lines)
    assert len(met) > 110
    assert met >= {"deck-x-brace", "deck-brace", "deck-stair-post", "glass-panel", "divider-bolt", "chain-link-slats"}


def test_a_deck_with_a_stair_and_a_railing_is_covered(catalog):
    checked = [check_item(DECK, {}, "us")]
    assert_covers(checked, order_of(checked, OrderOptions(), "us", shows_prices=False).lines)


def test_new_boards_on_an_old_frame_and_a_fence_of_two_heights_are_covered(catalog):
    old = changed(DECK, existing="frame", joist_spacing="16 in", stair_side="", railing="wood-rail", board="wood-5-4")
    sides = [side(30, gates=[(6, 4)]), side(20, 90, gates=[(6, 4)]) | {"height": "4 ft"}]
    inputs = {"height": "6 ft", "wind_load": "15 psf"}
    yard = {"product": "chain-link", "question": "plan", "inputs": inputs, "sides": sides}
    checked = [check_item(item, {}, "us") for item in (old, yard)]
    order = order_of(checked, OrderOptions(), "us", shows_prices=False)
    assert order.left_out == [] and order.cautions[0].startswith("Frame not checked.")
    assert_covers(checked, order.lines)
    assert [line.goods.size for line in order.lines if line.goods.part == "gate"] == ["48 in high", "72 in high"]


def test_the_check_fails_for_a_stick_that_is_missing(catalog):
    checked = [check_item(DECK, {}, "us")]
    lines = order_of(checked, OrderOptions(), "us", shows_prices=False).lines
    line = next(line for line in lines if "deck-joist" in line.parts)
    line.patterns[0] = line.patterns[0]._replace(sticks=line.patterns[0].sticks - 1)
    with pytest.raises(AssertionError):
        assert_covers(checked, lines)


@pytest.mark.slow
def test_products_that_staff_entered_are_covered_and_on_the_blank_sheet(office, vinyl, aluminum):
    board = enter(office, "board", BOARD)
    sides = [side(30), side(16, 90)]
    items = [
        {
            "product": vinyl.slug,
            "question": "plan",
            "inputs": {"height": "6 ft", "wind_load": "15 psf"},
            "sides": sides,
        },
        {"product": aluminum.slug, "question": "plan", "inputs": {"height": "36 in"}, "sides": sides},
        changed(DECK, board=board.slug, railing=aluminum.slug),
    ]
    checked = [check_item(item, {}, "us") for item in items]
    assert [each.outcome.status for each in checked] == ["ok"] * 3
    Sku.objects.bulk_create(whole_yard())
    order = order_of(checked, OrderOptions(), "us", shows_prices=True)
    assert_covers(checked, order.lines)
    assert [each.title for each in shown_lines(order) if not each.line.sku] == []
    makers = Counter(line.goods.product for line in order.lines if line.goods.part.startswith("maker-"))
    assert set(makers) == {vinyl.slug, aluminum.slug}


def test_a_part_that_is_not_known_still_appears_as_it_is_listed():
    part = Part("plug-in-cable", Role.INFILL, "coil")
    lines = buy(demands_of([part.row("Cable, 1/8 in", 3, 600.0), part.row("Cable, 1/4 in", 2)], None), [], 10)
    found = [(line.goods.size, line.quantity, line.length, line.goods.sale.unit) for line in lines]
    assert found == [("Cable, 1/8 in", 3, 600.0, "coil"), ("Cable, 1/4 in", 2, None, "coil")]
