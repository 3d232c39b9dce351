"""Cuts, spares, boxes and SKUs, against figures that were worked by hand."""

from decimal import Decimal

import pytest

from apps.engine.model.materials import Need
from apps.orders.buying import buy
from apps.orders.cutting import Cut, lay_out
from apps.orders.demands import Demand, goods_for
from apps.orders.descriptions import remarks
from apps.orders.sales import SALES
from tests.orders.jobs import DECK
from tests.orders.support import FENCE, changed, lines_for, order_for, sku

PINE, HDG = "southern-pine", "hot-dip galvanized"


def demand(part, pieces, length=None, **facts):
    return Demand(goods_for(SALES[part], Need(pieces, length, **facts)), pieces, length, (part,))


def joists(pieces, length):
    return demand("deck-joist", pieces, length, size="2x10", species=(PINE,))


def lumber(feet, price="10", **facts):
    return sku("lumber", price, **{"size": "2x10", "species": PINE, "treatment": "UC4A", "length": feet * 12} | facts)


def hanger(number, price, download, uplift=500, **facts):
    facts = {"size": "2x10", "species": "douglas-fir-larch", "treatment": HDG} | facts
    return sku("deck-joist-hanger", price, number=number, download=download, uplift=uplift, **facts)


def bought(demands, skus=(), waste=0):
    return [(line.quantity, line.length) for line in buy(demands, skus, waste)]


@pytest.mark.parametrize(("length", "sticks"), [(48.0, 4), (47.9375, 2), (96.0, 4), (23.9, 1), (24.0, 2)])
def test_each_cut_costs_a_kerf(length, sticks):
    assert sum(pattern.sticks for pattern in lay_out({Cut(length, "block"): 4}, [[96.0]])) == sticks


def test_short_pieces_come_from_the_offcuts_of_long_ones():
    # 126 + 1/8 + 14 1/2 fits in 12 ft.
    assert bought([joists(6, 126.0), joists(6, 14.5)]) == [(6, 144.0)]


def test_the_yards_own_lengths_are_used_and_those_with_a_price_first():
    assert bought([joists(4, 110.0)]) == [(4, 120.0)]
    assert bought([joists(4, 110.0)], [lumber(13), lumber(10, None)]) == [(4, 156)]
    assert bought([joists(4, 170.0)], [lumber(13), lumber(15, None)]) == [(4, 180)]


@pytest.mark.parametrize(("skus", "length", "ordered"), [([], 250.0, 264.0), ([lumber(12)], 150.0, 168.0)])
def test_a_piece_longer_than_any_stock_is_a_special_order_in_one_piece(skus, length, ordered):
    (line,) = buy([joists(2, length)], skus, 10)
    assert (line.quantity, line.length, line.amount) == (2, ordered, None)
    assert remarks(line) == ["This is a special order, because it is longer than any that is listed as stock."]


def test_waste_is_rounded_up_once_for_a_size_and_leaves_posts_and_connectors_alone():
    # 15% of 23 sticks is 3.45.
    assert bought([joists(20, 190.0), joists(3, 140.0)], waste=15) == [(23, 192.0), (4, 144.0)]
    assert bought([joists(10, 190.0)], waste=10) == [(11, 192.0)]
    posts = demand("deck-post", 3, 90.0, size="6x6", species=(PINE,))
    assert bought([posts, demand("deck-joist-hanger", 11)], waste=50) == [(3, 96.0), (11, None)]


def test_screws_come_in_the_boxes_that_cost_least():
    screws = demand("deck-rim-screw", 400, 3.0, size="No. 10")
    assert bought([screws], waste=10) == [(5, 3.0)]
    facts = {"size": "No. 10", "treatment": HDG, "length": 3.0}
    boxes = [sku("wood-screw", "30", pack=350, **facts), sku("wood-screw", "6.10", pack=50, **facts)]
    lines = buy([screws], [*boxes, sku("wood-screw", "1", pack=500, **facts | {"length": 2.5})], 10)
    assert [(line.quantity, line.pack, line.amount) for line in lines] == [(1, 350, 30), (2, 50, Decimal("12.20"))]


def test_money_is_decimal_and_each_line_is_rounded_to_the_cent():
    (line,) = buy([demand("concrete-mix", 3)], [sku("concrete-mix", "0.335")], 0)
    assert line.amount == Decimal("1.01")


@pytest.mark.parametrize(
    "wrong", [{"size": "2x8"}, {"species": "hem-fir"}, {"species": ""}, {"treatment": "UC3B"}, {"treatment": ""}]
)
def test_lumber_that_is_less_than_asked_is_never_matched(wrong):
    assert [line.sku for line in buy([joists(1, 140.0)], [lumber(12, **wrong)], 0)] == [None]
    better = lumber(12, treatment="UC4B")
    assert buy([joists(1, 140.0)], [lumber(12, "1", **wrong), better], 0)[0].sku is better


def test_a_connector_is_the_cheapest_that_is_rated_for_enough_in_this_wood():
    def chosen(skus, species=PINE):
        (line,) = buy([demand("deck-joist-hanger", 9, size="2x10", species=(species,), ratings=(900, 300, 0))], skus, 0)
        return line.sku.number if line.sku else remarks(line)

    weak = [hanger("weak", "1", 899), hanger("blank", "1", 2000, None), hanger("thin", "1", 2000, size="2x8")]
    weak.append(hanger("painted", "1", 2000, treatment="coated for treated wood"))
    assert chosen(weak) == ["No SKU on the price list is rated for this much."]
    skus = [*weak, hanger("dear", "9", 2000, species="spruce-pine-fir"), hanger("just", "3", 900, 300)]
    assert (chosen(skus), chosen(skus, "hem-fir")) == ("just", "dear")
    assert chosen(skus, "western-cedars") == chosen(weak)


def treatments(order, part):
    return {line.goods.treatment for line in lines_for(order, part)}


def test_treatment_follows_where_a_piece_goes(catalog):
    order = order_for(changed(DECK, board="wood-5-4", railing="wood-rail"), FENCE)
    for part in (
        "deck-joist",
        "deck-ledger",
        "deck-post",
        "deck-stair-stringer",
        "deck-stair-riser",
        "deck-guard-post",
    ):
        assert treatments(order, part) == {"UC4A"}, part
    for part in ("deck-board", "wood-rail-cap", "wood-fence-picket", "deck-fascia"):
        assert treatments(order, part) == {"UC3B"}, part
    assert treatments(order, "wood-fence-post") == {"UC4B"}
    assert treatments(order, "deck-stair-guard-post") == {"UC4A", "UC4B"}


def test_a_durable_species_may_be_heartwood_only_clear_of_the_ground(catalog):
    order = order_for(changed(DECK, species="redwood", railing="", stair_side=""))
    assert (treatments(order, "deck-joist"), treatments(order, "deck-post")) == ({"heartwood"}, {"UC4A"})
    low = order_for(changed(DECK, species="redwood", railing="", stair_side="", height="12 in"))
    assert treatments(low, "deck-joist") == {"UC4A"}


def test_a_railing_is_a_kit_for_each_bay_at_its_height(catalog):
    rail = {
        "product": "trex-transcend-glass-rail",
        "question": "layout",
        "inputs": {"height": "42 in", "length": "10 ft"},
    }
    for units in ("us", "si"):
        (kit,) = lines_for(order_for(rail, units=units, waste=20), "rail-bracket")
        assert (kit.goods.part, kit.goods.size, kit.length) == ("glass-rail-pair", "42 in high", 72.0)
        assert kit.quantity == kit.pieces == 2


def test_fascia_covers_the_open_sides_unless_it_is_turned_off(catalog):
    lines = lines_for(order_for(DECK), "deck-fascia")
    # 16 ft and two sides of 12 ft make 40 ft.
    assert [(line.goods.product, line.quantity, line.length) for line in lines] == [("trex-enhance", 4, 144.0)]
    assert lines_for(order_for(DECK, fascia=False), "deck-fascia") == []
