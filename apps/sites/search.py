"""Finds the sites that a town's name or a ZIP code could mean. A person confirms the match: nothing is guessed."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from difflib import get_close_matches

from apps.accounts.states import STATES
from apps.sites.models import NamedSite
from apps.sites.zip_codes import Place, name_key, place_of, places_named

HAZARD_TOOL_URL = "https://ascehazardtool.org/"
MOST_MATCHES = 10
LONGEST_QUERY = 200

_ASK = "Ask the building department for the wind speed and snow load, or look them up in the ASCE Hazard Tool."
_CONFIRM = "Postal addresses do not follow town lines, so confirm which town or county issues the permit."
_ZIP_CODE = re.compile(r"(?:^|[ ,])([0-9]{5})(?:[- ]?[0-9]{4})?$")
STATE_CODES = {name_key(text): code for code, name in STATES.items() for text in (code, name)}


@dataclass(frozen=True)
class Match:
    """A site that the user may have meant."""

    site: NamedSite
    reason: str  # A sentence, where the site's name alone does not say why it is offered.


@dataclass(frozen=True)
class Found:
    """What a search gives."""

    matches: list[Match]  # The likeliest first.
    message: str  # To show with them. With no matches it says what to do, and needs a link to HAZARD_TOOL_URL.


class _Names:
    """The ids of all sites, by name and state."""

    def __init__(self) -> None:
        self.ids: dict[str, list[tuple[str, int]]] = {}
        for pk, name, state in NamedSite.objects.values_list("pk", "name", "state"):
            # "Aquinnah (Gay Head)" goes by either name.
            for key in {name_key(part) for part in (name, *re.split("[()]", name))} - {""}:
                self.ids.setdefault(key, []).append((state, pk))

    def named(self, keys: Iterable[str], state: str) -> list[int]:
        return [pk for key in keys for own, pk in self.ids.get(key, ()) if state in ("", own)]


def find_sites(query: str) -> Found:
    """Searches by a ZIP code, or by a name or its beginning, with or without a state: "01720", "acton", "Acton, MA"."""
    query = " ".join(query[:LONGEST_QUERY].split())
    if not name_key(query):
        return Found([], "Type a town or a ZIP code.")
    names = _Names()
    if not names.ids:
        return Found([], f"No sites have been added yet. {_ASK}")
    if typed := _ZIP_CODE.search(query):
        return _by_zip_code(typed[1], names)
    if query.replace("-", "").isdecimal():
        return Found([], "A ZIP code has five digits.")
    return _by_name(query, names)


def _by_zip_code(zip_code: str, names: _Names) -> Found:
    place = place_of(zip_code)
    if place is None:
        return Found([], f"The ZIP code {zip_code} is not known. Check it, or type the town's name.")
    where = f"ZIP code {zip_code} is {place.town}, {place.state}"
    if offers := list(_offers(place, names)):
        return _found(offers, f"{where}. {_CONFIRM}")
    return Found([], f"{where}, and no site is listed for it. If it is part of a larger town, type that name. {_ASK}")


def _by_name(query: str, names: _Names) -> Found:
    readings = _readings(name_key(query))
    exact = [pk for key, state in readings for pk in names.named([key], state)]
    longer = [
        pk
        for key, state in readings
        for pk in names.named(sorted(name for name in names.ids if name.startswith(key)), state)
        + names.named(sorted(name for name in names.ids if f" {key}" in name), state)
    ]
    places = [] if exact else [p for key, state in readings for p in places_named(key) if state in ("", p.state)]
    postal = [offer for place in places for offer in _offers(place, names)]
    if exact or longer or postal:
        return _found([*((pk, "") for pk in exact + longer), *postal], _CONFIRM if postal else "")
    # A real town is not a misspelling of its neighbor.
    spelled = [] if places else readings
    close = [pk for key, state in spelled for pk in names.named(get_close_matches(key, names.ids, 3, 0.8), state)]
    missing = f"No site is listed for “{query}”."
    if close:
        return _found([(pk, "This name is spelled almost the same.") for pk in close], missing)
    return Found([], f"{missing} {_ASK}")


def _readings(key: str) -> list[tuple[str, str]]:
    """(name, state) for each way to read it, since "Port Washington" ends in a state's name too."""
    words = key.split()
    splits = ((" ".join(words[:cut]), " ".join(words[cut:])) for cut in range(1, len(words)))
    return [(key, ""), *((name, STATE_CODES[state]) for name, state in splits if state in STATE_CODES)]


def _offers(place: Place, names: _Names) -> Iterator[tuple[int, str]]:
    subject = f"ZIP code {place.zip_code}"
    for keys, reason in (
        (place.keys[:1], f"This is the postal town of {subject}."),
        (place.keys[1:], f"Some addresses in {subject} use this name."),
        ([name_key(place.county)], f"Most or all of {subject} is in this county."),
    ):
        yield from ((pk, reason) for pk in names.named(keys, place.state))


def _found(offers: Iterable[tuple[int, str]], message: str) -> Found:
    reasons: dict[int, str] = {}
    for pk, reason in offers:
        reasons.setdefault(pk, reason)
    shown = list(reasons)[:MOST_MATCHES]
    if len(reasons) > MOST_MATCHES:
        message = f"These are the first {MOST_MATCHES} of {len(reasons):,} sites. Type more of the name, or its state."
    sites = NamedSite.objects.in_bulk(shown)
    return Found([Match(sites[pk], reasons[pk]) for pk in shown if pk in sites], message)
