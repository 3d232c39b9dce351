"""The towns and county of each US ZIP code, offline, from the `zipcodes` package.

That package holds about 37 MB for as long as its process lives. So this file, run once as a child process, prints the
part that is needed, and a web process keeps only that text.
"""

import re
import subprocess
import sys
import threading
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache

_ABBREVIATIONS = {
    **{"st": "saint", "ste": "sainte", "mt": "mount", "ft": "fort", "co": "county", "twp": "township"},
    **{"n": "north", "s": "south", "e": "east", "w": "west"},
}
_loading = threading.Lock()


@dataclass(frozen=True)
class Place:
    """What one ZIP code covers."""

    zip_code: str
    state: str
    county: str
    town: str
    keys: tuple[str, ...]  # Of its town, and then of each other name that its mail goes by.


@lru_cache(maxsize=2**15)
def name_key(name: str) -> str:
    """The same text for "St. Paul", "saint paul" and "City of Saint Paul", to match names by."""
    plain = re.sub("[\u0300-\u036f'’]", "", unicodedata.normalize("NFKD", name)).casefold()
    words = re.findall(r"[^\W_]+", re.sub(r"^\W*(town|city|village|borough) of ", "", plain))
    return " ".join(_ABBREVIATIONS.get(word, word) for word in words)


def place_of(zip_code: str) -> Place | None:
    """Looks up a five-digit ZIP code."""
    return next(iter(_places(f"\n{zip_code}\t")), None)


def places_named(key: str) -> list[Place]:
    """Every ZIP code whose mail goes by a name, given as its `name_key`."""
    return _places(f"|{key}|")


def _places(wanted: str) -> list[Place]:
    with _loading:
        table = _table()
    places = []
    for found in re.finditer(re.escape(wanted), table):
        line = table[table.rfind("\n", 0, found.end()) + 1 : table.find("\n", found.end())]
        zip_code, state, county, town, keys = line.split("\t")
        places.append(Place(zip_code, state, county, town, tuple(keys.strip("|").split("|"))))
    return places


@cache
def _table() -> str:
    return "\n" + subprocess.check_output([sys.executable, "-P", "-Xutf8", __file__], encoding="utf-8", timeout=60)


def _print_table() -> None:
    import zipcodes

    for digit in "0123456789":
        for row in zipcodes.similar_to(digit):
            keys = "|".join(map(name_key, [row["city"], *row["acceptable_cities"], *row["unacceptable_cities"]]))
            print("\t".join([row["zip_code"], row["state"], row["county"] or "", row["city"], f"|{keys}|"]))


if __name__ == "__main__":
    _print_table()
