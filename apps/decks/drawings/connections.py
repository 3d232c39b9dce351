"""Details of the ledger."""

from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.common.drawing.scene import Bounds
from apps.common.drawing.sheet import Margins, Sheet
from apps.common.drawing.svg import BRAND, COMPACT, INK, METAL, PALE
from apps.decks.drawings import legend
from apps.decks.drawings.close_ups import FASTENER, WASHER, bolt, steel
from apps.decks.drawings.legend import BOARDS, HEAVY_WOOD, HIDDEN, WOOD
from apps.engine.decks.brief import RIM
from apps.engine.decks.guard_blocks import HOLD_DOWN
from apps.engine.decks.results import Deck
from apps.engine.quantities.units import Units


def ledger_section(deck: Deck, units: Units, room: Room | float = COMPACT) -> Drawing:
    """A cut through the wall, with the ledger, a fastener, a hanger and a lateral tie."""
    assert deck.ledger and deck.ties
    ledger, joist, boards = deck.ledger, deck.joists.size.depth, deck.brief.boards.thickness
    sheathing, deepest = ledger.fastener.sheathing, max(ledger.least_band, joist)
    band = -sheathing - RIM
    bounds = Bounds(band - HOLD_DOWN - 2.5, -deepest - 2.5, 19, boards + 4)
    sheet = Sheet(bounds, Margins(22, 6, 26, 8), room, 200, units)
    sheet.box("floor joist", Bounds(bounds.left, -deepest, band, 0), PALE)
    sheet.box("band joist", Bounds(band, -deepest, -sheathing, 0), PALE, cut=True)
    sheet.box("sheathing", Bounds(-sheathing, bounds.bottom, 0, bounds.top), METAL)
    sheet.box("joist", Bounds(RIM, -joist, bounds.right, 0), WOOD)
    sheet.box("ledger", Bounds(0, -ledger.size.depth, RIM, 0), HEAVY_WOOD, cut=True)
    sheet.box("boards", Bounds(0.5, 0, bounds.right, boards), BOARDS)
    seat = RIM + deck.joists.seat
    corners = [(RIM, -0.25 * joist), (RIM + 1, -0.25 * joist), (seat, 1.5 - joist), (seat, -joist), (RIM, -joist)]
    sheet.canvas.polygon([sheet.at(*corner) for corner in corners], METAL, stroke=INK, data_part="hanger")
    sheet.line("flashing", (0.08, 4), (0.08, 0.08), (RIM + 0.6, 0.08), stroke=BRAND, stroke_width=1.8)
    is_lag = ledger.fastener.key == "lag"
    for below in ledger.rows:
        bolt(sheet, RIM, band - (0.5 if is_lag else 0), -below, has_nut=not is_lag)
    sheet.line("tie", (band - 1.5, -joist / 2), (11, -joist / 2), stroke=BRAND, stroke_dasharray=HIDDEN)
    for start in (band - 1.5 - HOLD_DOWN, 11):  # Past any guard post's blocking.
        steel(sheet, "tie", Bounds(start, -joist / 2 - 0.8, start + HOLD_DOWN, -joist / 2 + 0.8))
    sheet.upright("joist depth", -joist, 0, sheet.right + 8)

    sheet.note(legend.ledger_note(sheet, ledger), (RIM / 2, 0.4 - ledger.size.depth), (16, 20))
    through = "Each screw's tip passes right through it." if is_lag else "Each bolt has a washer at both ends."
    least = sheet.length(ledger.least_band, "up")
    band_joist = f"The house's band joist: 2 in lumber or 1 in engineered rim, {least} deep or more. {through}"
    sheet.note(band_joist, (band + RIM / 2, 0.4 - deepest), (-16, 16))
    wall = f"Sheathing up to {sheet.length(sheathing)} thick. Remove the siding, and never fasten to veneer."
    sheet.note(wall, (-sheathing / 2, 2.5), (-20, 0))
    sheet.note("Flashing over the ledger, lapped behind the siding.", (0.08, 3), (20, -6))
    hanger = f"A hanger on each joist, with a seat of {sheet.length(deck.joists.seat, 'up')} or more."
    sheet.note(hanger, (seat - 0.3, 0.7 - joist), (36, 19))
    ties = f"A lateral tie into the house's floor framing, rated for {legend.rating(sheet, deck.ties.rating)}"
    sheet.note(f"{ties}, wherever the plan shows one.", (14, -joist / 2), (8, -19))
    return sheet.finish("Ledger, in section")


def ledger_fasteners(deck: Deck, units: Units, room: Room | float = COMPACT) -> Drawing:
    """One end of the ledger seen from the deck, with its fasteners set out."""
    assert deck.ledger
    ledger, depth = deck.ledger, deck.ledger.size.depth
    places = [ledger.end_distance + ledger.spacing * number for number in range(4)]
    places = [place for place in places if place < deck.brief.width][: 3 if ledger.spacing > 12 else 4]
    bounds = Bounds(0, -depth, places[-1] + 4, 0)
    sheet = Sheet(bounds, Margins(24, 30, 26, 34), room, 120, units)
    sheet.box("ledger", bounds, HEAVY_WOOD)
    sheet.canvas.break_mark(sheet.right - 3, sheet.top - 3, sheet.bottom + 3)
    for number, x in enumerate(places):
        center = sheet.at(x, -ledger.rows[number % 2])
        sheet.canvas.circle(center, WASHER / 2 * sheet.scale, METAL, stroke=INK, data_part="fastener")
        sheet.canvas.circle(center, FASTENER / 2 * sheet.scale, INK)
    spacing = sheet.length(ledger.spacing, "down")
    sheet.across("fastener spacing", places, sheet.bottom + 24, spacing)
    sheet.across("end distance", [0, places[0]], sheet.top - 10)
    sheet.upright("top edge to the upper row", -ledger.rows[0], 0, sheet.left - 8)
    sheet.upright("top edge to the lower row", -ledger.rows[1], 0, sheet.right + 8)
    sheet.note(f"{ledger.fastener_count} fasteners ({ledger.fastener.name}), alternating between the two rows.")
    sheet.note(
        f"Start {sheet.length(ledger.end_distance)} from each end of each board. No beam may rest on the ledger."
    )
    if ledger.for_stair:
        sheet.note(f"Of those, {ledger.for_stair} are added at the end where the stair hangs, as the schedule says.")
    return sheet.finish("Ledger fasteners")
