"""Connectors: the loads that each carries, and the most that its sort is ever asked to be rated for."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from apps.engine.decks.results import CheckedMember, Connector, Ratings
from apps.engine.framing import requirements, spans
from apps.engine.model.materials import Part, Role
from apps.engine.model.results import CheckResult
from apps.engine.quantities.units import FORCE
from apps.engine.working.recording import Measure, compare, say, worst

_WAYS = ("Catalog rating downward", "Catalog rating in uplift", "Catalog rating sideways or in tension")


@dataclass(frozen=True, slots=True)
class Hardware:
    """A sort of connector. Its limits are by judgment: about the strongest that a lumberyard can order."""

    code: str
    download: float = 0.0
    uplift: float = 0.0
    lateral: float = 0.0
    fits: str = ""

    def fitting(self, lumber: str) -> "Hardware":
        return replace(self, fits=lumber)

    def carrying(
        self, item: str, count: int, download: float = 0.0, uplift: float = 0.0, lateral: float = 0.0
    ) -> Connector:
        download, uplift, lateral = map(requirements.rating, (download, uplift, lateral))
        most = Ratings(self.download, self.uplift, self.lateral)
        return Connector(item, count, download, uplift, lateral, Part(self.code, Role.HARDWARE), most, fits=self.fits)


POST_CAP, POST_BASE = (Hardware(f"deck-post-{word}", 20_000, 4000, 1000) for word in ("cap", "base"))


def beam_seat(plies: int, post: object = None) -> str:
    """What a saddle fits, or with a post's size, a cap."""
    return f"{plies}-ply beam on a {post}" if post else f"{plies}-ply beam"


def merged(connectors: Iterable[Connector]) -> list[Connector]:
    """Those of one name together, each rated as the most heavily loaded is."""
    found: dict[str, Connector] = {}
    for each in connectors:
        if like := found.get(each.item):
            loads = {way: max(getattr(each, way), getattr(like, way)) for way in Ratings._fields}
            most = like.most and each.most and max(like.most, each.most)
            each = replace(each, count=each.count + like.count, most=most, **loads)
        found[each.item] = each
    return list(found.values())


def checks(connectors: Iterable[Connector]) -> list[CheckResult]:
    """Whether each can be bought. One with no limit has a check of its own, in its member."""
    return [_check(each, each.most) for each in connectors if each.most]


def _check(connector: Connector, most: Ratings) -> CheckResult:
    def measure() -> Measure:
        ways = zip(_WAYS, connector.catalog, most, strict=True)
        return worst(*(compare(way, needed, limit, FORCE) for way, needed, limit in ways if needed))

    key = "_".join(word.strip(",").replace("-", "_") for word in connector.item.lower().split())
    return spans.check(key, connector.item, "Judgment", measure, rating=True)


def check_hardware(connectors: Iterable[Connector]) -> CheckedMember:
    say("Hardware", "heading")
    say("Each catalog rating is the connector's load over 0.7, for wet service.")
    return CheckedMember("hardware", "Hardware", checks(connectors))
