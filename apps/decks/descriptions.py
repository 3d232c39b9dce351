"""A deck in words. Its page, a project and the report all print these."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, NamedTuple

from apps.common import wording
from apps.engine.decks import bracing
from apps.engine.decks.results import CheckedMember, Deck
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
    return "; ".join([size_in_words(job), *parts, *exposure])


def joists_in_words(deck: Deck, units: Units) -> str:
    """The joists' size and spacing: 2x10 at 16"."""
    return f"{deck.joists.size} at {wording.length(deck.joists.spacing, units, 'down')}"


def frame_in_brief(deck: Deck, units: Units) -> str:
    """The joists, the beam and the posts on one line."""
    posts = f"{len(deck.posts)} posts ({deck.posts[0].size})"
    return f"{joists_in_words(deck, units)} on center, on a {deck.beam.name} beam and {posts}"


def member_rows(result: "DeckResult") -> list[MemberRow]:
    """The schedule of members, from the joists down to the soil and then the connections."""
    if not result.deck:
        return []
    described = _descriptions(result, result.deck)
    return [
        MemberRow(
            member.key,
            member.title,
            described[member.key],
            member.governing.title,
            _ratio(member),
            _verdict(member, result),
        )
        for member in result.deck.members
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
        "beam": f"{deck.beam.name}, spanning {length(deck.beam.span)} between posts",
    }
    if ledger and deck.ties:
        fasteners = f"{ledger.fastener.name} at {length(ledger.spacing)}"
        found["ledger"] = f"{ledger.species.name} {ledger.size}, with {fasteners}"
        found["ties"] = f"{len(deck.ties.positions)} ties, each rated for {force(deck.ties.rating)}"
    if deck.bracing:
        found["bracing"] = (
            f"{bracing.in_words(deck.bracing)}, for {force(whole(deck.bracing.load, 'up'))} along the house"
        )
    found["hardware"] = f"{sum(each.count for each in deck.connectors)} connectors, each listed by its catalog rating"
    for name, posts in (("end", (deck.posts[0], deck.posts[-1])), ("inner", deck.posts[1:-1])):
        for post in posts[:1]:
            sizes = (post.footing.diameter, post.footing.thickness, post.footing.depth)
            found[f"{name}_post"] = (
                f"{wording.count(len(posts), 'post')}, {post.size}, {wording.length(post.height, units, 'up')} tall"
            )
            found[f"{name}_footing"] = "{} round, {} thick and {} deep".format(
                *(wording.length(size, units, "up") for size in sizes)
            )
    if guard and deck.brief.railing:
        held = f", with hold-downs rated for {force(guard.rating)}"
        found["guard_posts"] = f"{wording.count(len(deck.brief.railing.posts), 'post')}, {guard.size}{held}"
    if result.railing:
        found["railing"] = f"{result.railing.entry.name}, {length(result.job['railing_height'])} high"
    return found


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
