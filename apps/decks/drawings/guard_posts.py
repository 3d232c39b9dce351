"""Details of a guard post on the front, at a side and at a corner."""

from math import isclose

from apps.common.drawing.drawing import Drawing
from apps.common.drawing.scales import Room
from apps.common.drawing.scene import Bounds
from apps.common.drawing.sheet import Margins, Sheet
from apps.common.drawing.svg import BRAND, COMPACT
from apps.decks.drawings import legend
from apps.decks.drawings.close_ups import angle, bolt, cropped, frame_in_plan, in_plan, steel
from apps.decks.drawings.legend import BOARDS, HEAVY_WOOD, WOOD
from apps.engine.decks.brief import RIM
from apps.engine.decks.guard_blocks import HOLD_DOWN, doubles_the_rim, edges
from apps.engine.decks.joist_layout import block, in_hangers
from apps.engine.decks.pieces import set_out
from apps.engine.decks.results import Deck, DeckGuard
from apps.engine.decks.solids import GUARD_POST, JOIST, Extent, around, over, under
from apps.engine.framing.guard_posts import CORNER_EDGE_DISTANCE, WASHER_THICKNESS
from apps.engine.quantities.units import Units

_HOLD_DOWN_WIDTH = 1.6
_POST_SHOWN = 9.0


def guard_post(deck: Deck, guard: DeckGuard, units: Units, room: Room | float = COMPACT) -> Drawing:
    """A cut through the rim at a post on the front, with its bolts and hold-downs."""
    joist, boards, size = deck.joists.size.depth, deck.brief.boards.thickness, guard.size.thickness
    rim = deck.brief.rim
    post = -rim - size
    bounds = Bounds(post - 15, -joist, 1, boards + guard.height)
    sheet = Sheet(bounds, Margins(26, 6, 50, 26), room, 270, units)
    sheet.box("joist", Bounds(bounds.left, -joist, -rim, 0), WOOD)
    sheet.box("boards", Bounds(bounds.left, 0, 0, boards), BOARDS)
    sheet.box("rim", Bounds(-rim, -joist, 0, 0), WOOD, cut=True)
    sheet.box("guard post", Bounds(post, -joist, -rim, bounds.top), HEAVY_WOOD)
    _bolts(sheet, guard, post, post)
    near = sheet.right + 10
    sheet.upright("guard height", boards, bounds.top, near)
    sheet.upright("top of the joist to the top bolt", -guard.bolts[0], 0, sheet.left - 8)
    sheet.upright("between the bolts", -guard.bolts[1], -guard.bolts[0], near)
    sheet.upright("bottom bolt to the joist's edge", -joist, -guard.bolts[1], sheet.left - 8)

    sheet.note(f"A {guard.size} treated southern pine post, not notched.", (post + 1, guard.height / 2), (-26, 0))
    bolts = (
        f"Two {sheet.length(guard.bolt_diameter)} through-bolts with {sheet.length(guard.washer, 'up')} square washers."
    )
    sheet.note(f"{bolts} Never bolts or lags in the rim alone.", (-rim - size / 2, -guard.bolts[1]), (14, 28))
    fixed = f"It is fixed to a {_doubled(deck)}joist that is tight against the post."
    sheet.note(f"{_hold_downs(sheet, guard)} {fixed}", (post - 4, -guard.bolts[0]), (-8, -36))
    return sheet.finish("Guard post")


def has_side_post(deck: Deck) -> bool:
    return bool(deck.brief.railing and any(post.place == "side" for post in deck.brief.railing.posts))


def side_post(deck: Deck, guard: DeckGuard, units: Units, room: Room | float = COMPACT) -> Drawing:
    """A cut along the house, at a post on the left. It is seen from the yard's side of its blocks."""
    joists, pieces, edge = deck.joists, set_out(deck), edges(deck.joists.positions)[0]
    depth, boards, third = joists.size.depth, deck.brief.boards.thickness, in_hangers(joists.positions)[2]
    post = next(piece for piece in pieces if piece.part is GUARD_POST)
    sheet = Sheet(Bounds(-third.end - 2, -depth, 1, _POST_SHOWN), Margins(6, 8, 28, 50), room, 200, units)
    blocks = [block(joists, space, post.y, for_guard=True) for space in edge]
    cut = {each.x: each for each in pieces if each.part is JOIST and each.x.end <= third.end}
    for piece in (*blocks, *cut.values(), post):
        box = Bounds(-piece.x.end, piece.z.start - joists.top, -piece.x.start, piece.z.end - joists.top)
        cropped(sheet, piece, box, cut=piece.part is JOIST)
    sheet.box("boards", Bounds(sheet.bounds.left, 0.2, -post.x.end, boards), BOARDS)
    for start in (x for each in blocks for x in (-each.x.end, -each.x.start - 1)):
        steel(sheet, "block hanger", Bounds(start, -depth, start + 1, -0.35 * depth))
    for z, turn in ((0.0, -2.5), (-depth, 2.5)):
        sheet.line(
            "strap", (-edge.first.start, z), (-third.end, z), (-third.end, z + turn), stroke=BRAND, stroke_width=2
        )
    _bolts(sheet, guard, -post.x.end, -edge.hold_down.start)
    sheet.across("outer joist to the third", [-third.center, -edge.first.start / 2], sheet.bottom + 42)
    sheet.upright("between the bolts", -guard.bolts[1], -guard.bolts[0], sheet.right + 10)

    held = (-edge.hold_down.start - HOLD_DOWN / 2, -guard.bolts[0])
    sheet.note(f"{_hold_downs(sheet, guard)} It is fixed to the block.", held, (-4, -44))
    blocked = f"Two {_doubled(deck)}{joists.size} blocks in line, tight to the post, each with a hanger at both ends."
    sheet.note(blocked, (-edge.first.end + 0.5, 1 - depth), (14, 22))
    strapped = "Straps along the top and the bottom of both blocks, turned around the far joist."
    sheet.note(strapped, (-edge.second.center, -depth), (-10, 15))
    return sheet.finish("Side guard post")


def corner_post(deck: Deck, guard: DeckGuard, units: Units, room: Room | float = COMPACT) -> Drawing:
    """The left corner from above, without the boards."""
    joists, pieces, edge, depth = deck.joists, set_out(deck), edges(deck.joists.positions)[0], deck.brief.depth
    third, rim = in_hangers(joists.positions)[2], depth - deck.brief.rim
    post = next(piece for piece in pieces if piece.part is GUARD_POST and isclose(piece.y.end, rim))
    sheet = Sheet(
        in_plan(Extent(-1, third.end + 3), Extent(depth - 17, depth + 1)), Margins(22, 8, 6, 28), room, 200, units
    )
    frame_in_plan(sheet, pieces, under(joists.top, RIM))
    on_joist = over(post.x.start, _HOLD_DOWN_WIDTH)
    on_rim = under(rim - RIM * doubles_the_rim(deck.brief), _HOLD_DOWN_WIDTH)
    steel(sheet, "hold-down", in_plan(on_joist, under(post.y.start, HOLD_DOWN)))
    steel(sheet, "hold-down", in_plan(over(edge.hold_down.start, HOLD_DOWN), on_rim))
    sheet.line("fastener", (on_joist.center, -depth - 0.8), (on_joist.center, 1.5 - post.y.start), stroke_width=2.6)
    sheet.line("fastener", (-0.8, -on_rim.center), (edge.hold_down.start + 1.5, -on_rim.center), stroke_width=2.6)
    steel(sheet, "washer", in_plan(around(on_joist.center, guard.washer), over(depth, WASHER_THICKNESS)))
    steel(sheet, "washer", in_plan(under(0.0, WASHER_THICKNESS), around(on_rim.center, guard.washer)))
    angle(sheet, -0.1, -depth - 0.1, 1.5, 1.5)
    angle(sheet, third.end, -rim, 2, 2)

    sheet.note(
        f"Two bolts through the rim, to the outer joist. {_hold_downs(sheet, guard)}",
        (on_joist.center, 4 - post.y.start),
        (26, -10),
    )
    second = f"Two through the outer joist, {sheet.length(CORNER_EDGE_DISTANCE)} from its top and bottom"
    backed = ", which a block doubles" if doubles_the_rim(deck.brief) else ""
    sheet.note(
        f"{second}, with the same hold-downs on the rim{backed}.", (edge.hold_down.start + 4, -on_rim.center), (14, -24)
    )
    sheet.note(
        "Framing angles from the rim to the outer joist and to the one two spaces in.",
        (third.end + 0.5, -rim),
        (-12, 26),
    )
    return sheet.finish("Corner guard post, from above")


def _bolts(sheet: Sheet, guard: DeckGuard, post: float, hold_down: float) -> None:
    """They go in at x = 0, and end behind the post or in a hold-down."""
    for number, below in enumerate(guard.bolts):
        is_held = number < guard.hold_downs
        if is_held:
            z = around(-below, _HOLD_DOWN_WIDTH)
            steel(sheet, "hold-down", Bounds(hold_down - HOLD_DOWN, z.start, hold_down, z.end))
        bolt(sheet, 0, hold_down if is_held else post, -below, has_nut=True, washer=guard.washer)


def _hold_downs(sheet: Sheet, guard: DeckGuard) -> str:
    which = "Each bolt" if guard.hold_downs > 1 else "The top bolt"
    return f"{which} has a hold-down with a catalog rating of {legend.rating(sheet, guard.rating)}."


def _doubled(deck: Deck) -> str:
    return "doubled " if deck.brief.railing and deck.brief.railing.plies > 1 else ""
