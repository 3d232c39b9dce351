"""A deck in words. Its page, a project and the report all print these."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, NamedTuple

from apps.common import wording
from apps.engine.decks import bracing
from apps.engine.decks.results import CheckedMember, Deck
from apps.engine.decks.supports.beam import DeckBeam, spelled
from apps.engine.model.inputs import Input, Job
from apps.engine.quantities.formatting import whole
from apps.engine.quantities.units import FORCE, Units

if TYPE_CHECKING:
    from apps.decks.results import DeckResult

_IN_BRIEF = ("species", "board", "railing")
_LOADS_IN_BRIEF = ("live_load", "snow_load", "wind_speed", "wind_load")


class MemberRow(NamedTuple):
    """A line of the schedule of members."""

    key: str
    title: str
    description: str
    governing: str
    ratio: str
    verdict: wording.Verdict


def size_in_words(job: Job) -> str:
    """A deck's size: 16'-0" × 12'-0", 8'-0" high."""
    width, depth, height = (wording.length(job[name], job["units"]) for name in ("width", "depth", "height"))
    return f"{width} × {depth}, {height} high"


def deck_in_brief(job: Job, declared: Mapping[str, Input]) -> str:
    """A deck's size, what it is made of and its loads, on one line."""
    given = {name: wording.input_value(declared[name], job) for name in (*_IN_BRIEF, *_LOADS_IN_BRIEF) if name in job}
    parts = (text if name in _IN_BRIEF else f"{declared[name].label.lower()} {text}" for name, text in given.items())
    exposure = [f"exposure {job['exposure']}"] if "exposure" in job else []
    frame = ["freestanding"] if job["attachment"] == "freestanding" else []
    frame += [f"stairs at the {job['stair_side']}"] if "stair_side" in job else []
    if "existing" in job:
        spacing = (
            f", with joists at {wording.length(job['joist_spacing'], job['units'])}" if "joist_spacing" in job else ""
        )
        frame.append(f"on its existing frame{spacing}")
    return "; ".join([size_in_words(job), *frame, *parts, *exposure])


def joists_in_words(deck: Deck, units: Units) -> str:
    """The joists' size and spacing: 2x10 at 16"."""
    return f"{deck.joists.size} at {wording.length(deck.joists.spacing, units, 'down')}"


def frame_in_brief(deck: Deck, units: Units) -> str:
    """The joists, the beam and the posts on one line."""
    flush = "flush " if deck.brief.frame.is_flush else ""
    count = len(deck.beams)
    beams = f"a {flush}{deck.beam.name} beam" if count == 1 else f"{spelled(count)} {flush}{deck.beam.name} beams"
    return f"{joists_in_words(deck, units)} on center, on {beams} and {'{} ({})'.format(*posts_in_words(deck))}"


def posts_in_words(deck: Deck) -> tuple[str, str]:
    """How many there are, and what they are: ("3 posts", "6x6")."""
    count, post = sum(len(beam.posts) for beam in deck.beams), deck.posts[0]
    return (f"{count} piers", "with saddles") if post.mount == "saddle" else (f"{count} posts", str(post.size))


def key_figures(result: "DeckResult") -> dict[str, str]:
    """The sizes and counts that a site's loads decide, by name."""
    deck, units = result.deck, result.units
    found = {"Railing posts": str(len(result.railing.layout.posts))} if result.railing else {}
    if not deck:
        return found
    posts = [post for beam in deck.beams for post in beam.posts]
    footings = [post.footing for post in posts]
    found |= {
        "Needs an engineer": "no" if result.prescriptive.is_within else "yes",
        "Joists": joists_in_words(deck, units),
        "Beams": f"{len(deck.beams)} of {deck.beam.name}",
        "Posts": "{} ({})".format(*posts_in_words(deck)),
        "Widest footing": wording.length(max(each.diameter for each in footings), units, "up"),
        "Deepest footing": wording.length(max(each.depth for each in footings), units, "up"),
        "Most uplift on a post": wording.amount(max(post.uplift for post in posts), FORCE, units, "up"),
        "Connectors": str(sum(each.count for each in deck.connectors)),
    }
    return found | ({"Ledger fasteners": str(deck.ledger.fastener_count)} if deck.ledger else {})


def member_rows(result: "DeckResult") -> list[MemberRow]:
    """The schedule of members, from the joists down to the soil and then the connections."""
    described = _descriptions(result, result.deck) if result.deck else {}
    if result.board and "joist_spacing" in result.job:
        described["boards"] = (
            f"{result.board.entry.name}, on joists at {wording.length(result.job['joist_spacing'], result.units)}"
        )
    if result.railing:
        height = wording.length(result.job["railing_height"], result.units)
        described["railing"] = f"{result.railing.entry.name}, {height} high"
    return [
        MemberRow(
            member.key,
            member.title,
            described[member.key],
            member.governing.title,
            _ratio(member),
            _verdict(member, result),
        )
        for member in result.members
    ]


def _verdict(member: CheckedMember, result: "DeckResult") -> wording.Verdict:
    if member.key == "railing" and result.railing:
        return result.railing.verdict
    return wording.verdict("ok" if member.ok else "fails", result.incomplete if member.key == "guard_posts" else ())


def _ratio(member: CheckedMember) -> str:
    """A member that fails a limit which has no ratio must not show the passing ratio of another check."""
    if member.ok and member.ratio is None:
        return "By rating"
    return wording.ratio(member.ratio if member.ok else member.governing.ratio)


def _descriptions(result: "DeckResult", deck: Deck) -> dict[str, str]:
    units, joists, ledger, guard = result.job["units"], deck.joists, deck.ledger, deck.guard

    def length(value: float) -> str:
        return wording.length(value, units)

    def force(value: float) -> str:
        return wording.amount(value, FORCE, units, "up")

    beyond = f" with a {length(joists.cantilever)} cantilever" if joists.cantilever else ""
    found = {
        "joists": f"{joists_in_words(deck, units)} on center, spanning {length(joists.span)}{beyond}",
        **{key: text for beam in deck.beams for key, text in _beam_descriptions(deck, beam, units)},
        **(deck.stair.descriptions(units) if deck.stair else {}),
    }
    if deck.xs:
        found["x_bracing"] = f"One X of 2x6s on each side, with two {length(deck.xs.bolt)} bolts at each end of a board"
    if ledger and deck.ties:
        fasteners = f"{ledger.fastener.name} at {wording.length(ledger.spacing, units, 'down')}"
        found["ledger"] = f"{ledger.species.name} {ledger.size}, with {fasteners}"
        found["ties"] = f"{len(deck.ties.positions)} ties, each rated for {force(deck.ties.rating)}"
    if deck.bracing:
        found["bracing"] = (
            f"{bracing.in_words(deck.bracing)}, for {force(whole(deck.bracing.load, 'up'))} along the house"
        )
    found["hardware"] = f"{sum(each.count for each in deck.connectors)} connectors, each listed by its catalog rating"
    if guard and deck.brief.railing:
        held = f", with hold-downs rated for {force(guard.rating)}"
        found["guard_posts"] = f"{wording.count(len(deck.brief.railing.posts), 'post')}, {guard.size}{held}"
    return found


def _beam_descriptions(deck: Deck, beam: DeckBeam, units: Units) -> Iterator[tuple[str, str]]:
    """Of its members, which the beams that are like it share."""
    alike = sum(other.prefix == beam.prefix for other in deck.beams)
    flush = ", flush with the joists" if beam.position == "flush" else ""
    between = "piers" if beam.posts[0].mount == "saddle" else "posts"
    beyond = f", with overhangs of {wording.length(beam.overhang, units)}" if beam.overhang else ""
    yield (
        f"{beam.prefix}beam",
        f"{beam.name}{flush}, spanning {wording.length(beam.span, units)} between {between}{beyond}",
    )
    for post in beam.posts:
        count = wording.count(alike * sum(other.kind == post.kind for other in beam.posts), "post")
        stands = "above grade, set in concrete" if post.mount == "set" else "tall"
        yield (
            f"{beam.prefix}{post.kind}_post",
            f"{count}, {post.size}, {wording.length(post.height, units, 'up')} {stands}",
        )
        sizes = (
            wording.length(size, units, "up")
            for size in (post.footing.diameter, post.footing.thickness, post.footing.depth)
        )
        shape = (
            "{0} round, {1} thick and {2} deep"
            if post.footing.has_pier
            else "{0} round and {2} deep, filled with concrete"
        )
        yield f"{beam.prefix}{post.kind}_footing", shape.format(*sizes)


def connector_rows(deck: Deck, units: Units) -> list[list[str]]:
    """For each sort of hardware: what it is, how many, and its least catalog ratings down, up and sideways."""
    return [
        [
            each.item,
            str(each.count),
            *(wording.amount(load or None, FORCE, units, "up") for load in each.catalog),
        ]
        for each in deck.connectors
    ]
