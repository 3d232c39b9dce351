"""The route that designs a whole deck, and its reply."""

from dataclasses import replace
from typing import Any

from apps.catalog.api.base import ReadingView
from apps.catalog.api.replies import SOURCE
from apps.catalog.cache import Catalog
from apps.common.api import replies as r
from apps.common.api import results
from apps.common.api.documenting import documented
from apps.common.api.fields import ItemInputs
from apps.common.api.parameters import STEPS, describe, parameter, wants_steps
from apps.common.api.replies import Field, Json, Reply
from apps.decks.designing import PRODUCT_KINDS, design_deck
from apps.engine.decks.inputs import DECK_INPUTS
from apps.engine.decks.results import Ratings
from apps.engine.framing.ledgers import FASTENERS
from apps.engine.framing.lumber import SPECIES
from apps.engine.model.members import largest_ratio
from apps.engine.quantities.units import FLOOR_AREA, FORCE, LENGTH
from apps.framing.api.replies import PRESCRIPTIVE, SCHEDULE
from apps.jobs.api import LINKS, Linked
from apps.jobs.replies import ADVICE, NOTES, REMEDIES, STATUS, VERSIONS

_SIZE = r.text("Nominal, such as `2x10`.", source="size.name")
_JOISTS = Reply(
    "DeckJoists",
    "They run out from the house, in line from bay to bay.",
    size=_SIZE,
    spacing=r.position("Center to center."),
    span=r.position("The widest bay."),
    cantilever=r.position("Past the outer beam, and on a freestanding deck past the back one too."),
    count=r.integer(
        "With the outer two and any beside guard posts. A doubled one counts twice.",
        source=lambda joists: len(joists.positions),
    ),
    uplift=r.quantity(FORCE, "On each hanger.", "up"),
)
_FOOTING = Reply(
    "DeckFooting",
    "A round footing, with a pier up to grade.",
    diameter=r.quantity(LENGTH, rounding="up"),
    thickness=r.quantity(LENGTH, "The least.", "up"),
    depth=r.quantity(LENGTH, "From grade to its underside.", "up"),
    pier_diameter=r.quantity(LENGTH, "Where this is the footing's own diameter, the hole is simply filled.", "up"),
)
_POST = Reply(
    "DeckPost",
    "A post under the beam.",
    position=r.position("Along the beam: its center, or the beam's end where an end post is flush with that."),
    size=_SIZE,
    height=r.position("From grade to the underside of the beam."),
    area=r.quantity(FLOOR_AREA, "Of the deck that it is checked for. An inner post takes 1.25 times its share.", "up"),
    load=r.quantity(FORCE, "Dead load with the heavier of live load and snow, at ASD level.", "up"),
    uplift=r.quantity(FORCE, "From wind or the guard load, less 0.6 of the deck's weight.", "up"),
    footing=r.one(_FOOTING),
    mount=r.choice(
        ("base", "set", "saddle"),
        "On a base, set in its pier, or left out for a saddle on a raised pier. `size` is then its seat's.",
    ),
)
_BEAM = Reply(
    "DeckBeam",
    "It runs the whole width. Every beam of a deck is of the same lumber.",
    size=_SIZE,
    plies=r.integer(),
    span=r.position("Between posts."),
    center=r.position("From the house, or from the back edge."),
    position=r.choice(("dropped", "flush")),
    overhang=r.position("Past the center of each end post."),
    posts=r.many(_POST),
)
_STAIR = Reply(
    "DeckStair",
    "One straight flight.",
    **r.within(
        "brief.stair",
        {
            "side": r.choice(("left", "front", "right", "back")),
            "at": r.position("To its nearer edge, as built. It may have moved to leave room for the guard's posts."),
            "width": r.position(),
        },
    ),
    **r.within(
        "stair",
        {
            "risers": r.integer("The top one is the deck's edge."),
            "riser": r.quantity(LENGTH),
            "run": r.position("Of the whole flight."),
            "throat": r.quantity(LENGTH, "What the notches leave of a stringer.", "down"),
            "stringer_spacing": r.quantity(LENGTH),
            "stringer_span": r.quantity(LENGTH, "The longest, on plan."),
        },
    ),
)
_XS = Reply(
    "DeckXs",
    "An X of 2x6s between two posts on each side of a freestanding deck that is over 6 ft high.",
    force=r.quantity(FORCE, "The most in any diagonal.", "up"),
    bolt=r.quantity(LENGTH, "The diameter of the two at each end of a diagonal."),
)
_LEDGER = Reply(
    "DeckLedger",
    "It runs the whole width against the house.",
    size=_SIZE,
    species=r.choice(SPECIES, "The frame's, unless that is too light a wood for a ledger.", source="species.key"),
    fastener=r.choice(FASTENERS, source="fastener.key"),
    spacing=r.quantity(LENGTH, "Of the fasteners.", "down"),
    fastener_count=r.integer(),
    least_band=r.quantity(LENGTH, "The depth that the house's band joist needs, if it is level on top.", "up"),
)
_TIES = Reply(
    "DeckTies",
    "The tension ties that hold the joists to the house's floor framing.",
    count=r.integer(source=lambda ties: len(ties.positions)),
    rating=r.quantity(FORCE, "The catalog rating that each must have.", "up"),
    wind_load=r.quantity(FORCE, "The most that wind puts on one.", "up"),
    load=r.quantity(FORCE, "The most that any load puts on one. Zero where `sway` is unchecked.", "up"),
)
_BRACING = Reply(
    "DeckBracing",
    "Vs of flat 2x6s under the joists, in every bay.",
    count=r.integer("Of the Vs in each bay."),
    boards=r.integer("In each leg, side by side."),
    load=r.quantity(FORCE, "The most along the house, from people, wind or the guard load.", "up"),
    leg_force=r.quantity(FORCE, "In tension or compression.", "up"),
    screws=r.integer("At one end of a leg, in all of its boards."),
)
_RAIL_POST = Reply(
    "DeckGuardPost",
    "The center of a guard post.",
    x=r.position("Along the house, from the left edge."),
    y=r.position("Out from the house."),
    place=r.choice(("side", "corner", "front", "back")),
)
_GUARD = Reply(
    "DeckGuard",
    "The guard posts and their connection to the frame.",
    **r.within(
        "guard",
        {
            "size": _SIZE,
            "height": r.position("Above the boards."),
            "hold_downs": r.integer("On each connection: 1 on the top bolt, or 2 where wind can push the post inward."),
            "tension": r.quantity(FORCE, "In the top bolt, as calculated.", "up", null=True),
            "rating": r.quantity(FORCE, "The catalog rating that each hold-down must have.", "up"),
            "is_tested": r.flag("Whether that rating rests on a test of the detail, and not on `tension`."),
            "washer": r.quantity(LENGTH, "The side of each square plate washer.", "up"),
        },
    ),
    posts=r.many(_RAIL_POST, source="brief.railing.posts"),
)
_CONNECTOR = Reply(
    "DeckConnector",
    "Hardware, by the loads that it carries and the dry ratings to look for in a catalog.",
    item=r.text(),
    count=r.integer(),
    download=r.quantity(FORCE, rounding="up"),
    uplift=r.quantity(FORCE, rounding="up"),
    lateral=r.quantity(FORCE, "Sideways, or in tension along a tie.", "up"),
    **{f"catalog_{way}": r.quantity(FORCE, rounding="up", source=f"catalog.{way}") for way in Ratings._fields},
)
_MEMBER = Reply(
    "DeckMember",
    "A row of the schedule of members.",
    key=r.text(),
    title=r.text(),
    ok=r.flag(),
    ratio=r.ratio(),
    governing=r.text("The key of the check that governs.", source="governing.key"),
    checks=results.checks(lambda member: (member.checks, LENGTH)),
)
_ALTERNATIVE = Reply(
    "DeckAlternative",
    "Another design that passes, at a little more cost.",
    summary=r.text(),
    inputs=r.field(
        ItemInputs,
        "Add these to the request to get this design in full.",
    ),
    **r.within(
        "deck",
        {
            "joists": r.one(_JOISTS),
            "beam": r.one(_BEAM),
            "posts": r.many(_POST),
            "beams": r.many(_BEAM),
            "ratio": r.ratio(),
        },
    ),
)


def _part(reply: Reply, name: str) -> Field:
    return r.one(
        reply,
        "Null where it has none, is not rated, or already exists.",
        source=lambda it: getattr(it.deck, name, None),
        null=True,
    )


def _parts(reply: Reply, name: str, about: str = "") -> Field:
    return r.many(reply, about, source=lambda it: getattr(it.deck, name, ()))


def _checks(result: Any) -> tuple[list[Any], Any]:
    return [
        replace(each.governing, key=each.key, title=f"{each.title}: {each.governing.title}") for each in result.members
    ], LENGTH


DECK = Reply(
    "Deck",
    "A deck's design. Where it fails, the members are those of the design that comes nearest, and are not to be built.",
    **r.within(
        "result",
        {
            "basis": r.constant("design", results.BASES),
            "inputs": results.inputs(lambda result: (result.job, result.declared)),
            **STATUS,
            "prescriptive": r.one(PRESCRIPTIVE),
            "ratio": r.ratio(
                "The highest of any member.",
                lambda result: largest_ratio([check for each in result.members for check in each.checks]),
            ),
            "joists": _part(_JOISTS, "joists"),
            "beam": _part(_BEAM, "beam"),
            "posts": _parts(_POST, "posts", "In order along the outermost beam, which is `beam`."),
            "beams": _parts(_BEAM, "beams", "From the house outward."),
            "x_bracing": _part(_XS, "xs"),
            "stair": r.one(
                _STAIR,
                "Null with no stair.",
                source=lambda it: it.deck if it.deck and it.deck.stair else None,
                null=True,
            ),
            "ledger": _part(_LEDGER, "ledger"),
            "ties": _part(_TIES, "ties"),
            "bracing": r.one(
                _BRACING, "Null where none is needed.", source=lambda it: it.deck and it.deck.bracing, null=True
            ),
            "guard": r.one(
                _GUARD,
                "Null with no railing.",
                source=lambda result: result.deck if result.deck and result.deck.guard else None,
                null=True,
            ),
            "connectors": _parts(_CONNECTOR, "connectors"),
            "checks": results.checks(_checks),
            "members": r.many(_MEMBER, "Every check of every member. `checks` has the one that governs each."),
            "alternatives": r.many(_ALTERNATIVE),
            "remedies": REMEDIES,
            "advice": ADVICE,
            "materials": r.many(results.MATERIAL, "Empty unless the status is `ok`."),
            "installation": SCHEDULE,
            "notes": NOTES,
            "steps": results.steps(),
            "sources": r.many(SOURCE),
        },
    ),
    versions=VERSIONS,
    **LINKS,
)
_PARAMETERS = [
    parameter(
        field,
        describe(field) + (f" A slug from `products/?kind={PRODUCT_KINDS[name]}`." if name in PRODUCT_KINDS else ""),
    )
    for name, field in (DECK_INPUTS | {"steps": STEPS}).items()
]


@documented("deck", "Design a whole deck", DECK, _PARAMETERS, tag="Framing")
class DeckDesign(ReadingView):
    """The economical frame for a rectangular deck, with its railing, stairs, materials and schedule."""

    def read(self, catalog: Catalog, typed: dict[str, object], **path: str) -> Json:
        record = wants_steps(typed)
        result = design_deck(typed, catalog, record)
        return DECK.write(Linked(result, catalog, {"question": "deck", "inputs": typed}), result.job["units"])
