"""All that the live catalog can put on an order list, as SKUs that have no number and no price yet."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import product as each_of
from typing import Any, NamedTuple

from apps.catalog.cache import Catalog
from apps.catalog.entries import Entry
from apps.decks.products import has_sleeves
from apps.engine.decks.hardware import beam_seat
from apps.engine.decks.inputs import boards_of
from apps.engine.decks.surface import list_boards
from apps.engine.framing.lumber import JOIST_SIZES, POST_SIZES, SPECIES
from apps.engine.model.inputs import InputError, Job
from apps.engine.model.jobs import read_job
from apps.engine.model.materials import Material, Need
from apps.engine.quantities.units import DEGREE, FOOT
from apps.engine.standards import clfmi
from apps.engine.systems.decking import Decking
from apps.engine.systems.rated.rows import Table
from apps.engine.systems.wood_fence.data import SCREW, SCREW_LENGTH
from apps.orders.demands import demands_of, goods_for
from apps.orders.descriptions import GROUPS, group_of, size_order
from apps.orders.fascia import fascia
from apps.orders.goods import Goods, Sale
from apps.orders.models import Sku
from apps.orders.sales import LUMBER, SALES

_HEIGHTS = [f"{inches} in" for inches in (36, 42, 48, 60, 72, 84, 96, 120, 144)]
# Catalogs rate a connector in dense wood and in light wood. The last is the lightest of all.
_RATED_IN = ("douglas-fir-larch", "spruce-pine-fir", min(SPECIES, key=lambda key: SPECIES[key].specific_gravity))
_JOISTS, _POSTS = [size.name for size in JOIST_SIZES], [size.name for size in POST_SIZES]
_HUNG = [f"{plies}{size}" for plies in ("", "doubled ", "3-ply ", "4-ply ") for size in _JOISTS]
_PIPES = [f"{size} in" for size in clfmi.DIAMETERS]
_PLIES = (1, 2, 3)
# The inputs that change what a product is made of, beside its height and its post.
_CHOICES = ("anchorage", "gauge", "infill", "pipe", "rail_size", "species", "use")

# The sizes that depend on a design, which no trial of a product would meet. A part that is not here has none.
_DECK_SIZES: dict[str, list[str]] = {
    **dict.fromkeys(("deck-joist", "deck-ledger"), _JOISTS),
    "deck-post": _POSTS,
    "deck-stair-rail": ["2x4"],
    "deck-stair-baluster": ["2x2"],
    "deck-stair-riser": ["1x8", "1x10"],
    "deck-joist-hanger": _HUNG,
    "deck-concealed-hanger": _HUNG[: 2 * len(_JOISTS)],
    "deck-post-cap": [beam_seat(plies, post) for post in _POSTS for plies in _PLIES],
    "deck-post-base": _POSTS,
    "deck-beam-saddle": [beam_seat(plies) for plies in _PLIES],
    "deck-stair-saddle": [beam_seat(2)],
    "deck-rim-screw": ["No. 10", "No. 14"],
    "deck-stair-screw": ["No. 8"],
    "deck-nail": ["10d"],
    "deck-ledger-bolt": ["3/8 in", "1/2 in", "5/8 in"],
    "deck-ledger-lag-screw": ["1/2 in"],
    "deck-guard-post-washer": [f"{quarters / 4:g} in square" for quarters in range(8, 15)],
    "deck-anchor-bolt": ["for a post base", "for a stringer's angle"],
    "deck-pier-form": [f"{inches} in" for inches in range(12, 38, 2)],
}
_DECK_LENGTHS = {"deck-rim-screw": 3.0, "deck-stair-screw": 3.0, "deck-nail": 3.0, "deck-ledger-lag-screw": 4.0}
_ON_PIPES = ("loop-cap", "terminal-cap", "tension-band", "brace-band", "brace")
_FITTINGS: dict[str, dict[str, list[str]]] = {
    "chain_link": {f"chain-link-{part}": _PIPES for part in _ON_PIPES}
    | {"chain-link-tension-bar": [""], "chain-link-rail-end": [""]},
    "wood_fence": {"wood-fence-pipe-bracket": _PIPES, "wood-fence-pipe-cap": _PIPES},
}

Wanted = tuple[Goods, float | None]


class Offer(NamedTuple):
    """A row of the blank sheet."""

    sku: Sku
    sale: Sale


@lru_cache(maxsize=1)
def blank_of(catalog: Catalog) -> list[Offer]:
    """In an order list's groups. Lumber is by far the longest, so it comes last, a species at a time."""
    wanted = [each for entry in catalog.products.values() for each in _of_product(entry)]
    if catalog.of_kind("decking"):
        wanted += _of_decks()
    if any(entry.system.kind.key in ("fence", "decking") for entry in catalog.products.values()):
        wanted.append((goods_for(SALES["concrete-mix"], Need(1)), None))
    offers = {}
    for goods, own_length in dict.fromkeys(wanted):
        sale = goods.sale
        woods = _RATED_IN if sale.is_rated else goods.species or ("",)
        for species, length in each_of(woods, sale.lengths or (own_length,)):
            sku = Sku(None, goods.part, goods.product, goods.size, species, goods.treatment, length, sale.pack)
            offers[_place(goods, sku)] = Offer(sku, sale)
    return [offers[place] for place in sorted(offers)]


def _place(goods: Goods, sku: Sku) -> tuple[Any, ...]:
    wood = ["", *SPECIES].index(sku.species)
    group = len(GROUPS) + wood if sku.part == LUMBER.code else GROUPS.index(group_of(goods))
    return group, sku.product, sku.part, tuple(size_order(sku.size)), wood, sku.treatment, sku.length or 0.0


def _of_decks() -> Iterator[Wanted]:
    """Every part of a frame and its stair."""
    sized = {SALES[part].code for part in _DECK_SIZES}
    for part, sale in SALES.items():
        if part.startswith("deck-") and not sale.is_makers and (part in _DECK_SIZES or sale.code not in sized):
            woods = [(key,) for key in SPECIES] if sale.code == LUMBER.code else [()]
            grounds: Any = {"deck-post": ("near", "in"), "deck-stair-riser": ("near",)}.get(part, ("clear",))
            for size, species, ground in each_of(_DECK_SIZES.get(part, [""]), woods, grounds):
                yield goods_for(sale, Need(1, None, size, species, ground)), _DECK_LENGTHS.get(part)


def _of_product(entry: Entry) -> Iterator[Wanted]:
    spec = entry.specs["design"]
    if isinstance(spec, Decking):
        yield from _of_board(entry, spec)
    elif entry.system.kind.takes_wind:
        for job in _jobs(entry):
            yield from ((each.goods, each.length) for each in demands_of(_rows(entry, job), entry))
            need = Need(1, height=job.get("height", 0.0), product=entry.slug)
            if has_sleeves(entry):
                yield goods_for(SALES["rail-post-sleeve"], need), None
            yield goods_for(SALES["gate"], need), None
        for part, sizes in _FITTINGS.get(entry.system.key, {}).items():
            yield from ((goods_for(SALES[part], Need(1, size=size)), None) for size in sizes)
        if entry.system.key == "wood_fence":
            yield goods_for(SALES["wood-fence-rail-screw"], Need(1, size=SCREW.name)), SCREW_LENGTH


def _of_board(entry: Entry, spec: Decking) -> Iterator[Wanted]:
    boards = boards_of(entry.name, spec, FOOT, 90 * DEGREE)
    rows = list(list_boards(boards, 8 * FOOT, 8 * FOOT, [0.0, 8 * FOOT]))
    demands = [each for species in SPECIES for each in demands_of(rows, entry, species)]
    for joist, is_low in each_of(JOIST_SIZES, (False, True)):
        demands += fascia(boards, entry.slug, joist, [FOOT], is_near_the_ground=is_low)
    return ((each.goods, each.length) for each in demands)


def _jobs(entry: Entry) -> Iterator[Job]:
    """Its trial jobs, the first of them at each usual height, and each of those with one choice changed at a time."""
    system, spec = entry.system, entry.specs["design"]
    trials = system.trial_jobs(spec)
    choices = [
        {field.name: value} for field in system.kind.inputs if field.name in _CHOICES for value, _ in field.choices
    ]
    choices += [{"species": key, "rail_size": "2x6"} for key in SPECIES if system.key == "wood_fence"]
    for typed, choice in each_of([*trials, *(trials[0] | {"height": each} for each in _HEIGHTS)], [{}, *choices]):
        try:
            job = read_job(system.kind, "allowable-span", typed | choice)
        except InputError:
            continue
        if not system.gaps(spec, job):
            yield job


def _rows(entry: Entry, job: Job) -> Iterator[Material]:
    """Those of one bay, on each post that it can have."""
    system, spec = entry.system, entry.specs["design"]
    jobs = [job | {"post_size": size} for size in system.post_sizes(spec, job)] or [job]
    for each in jobs:
        heavier = [each | {"terminal_size": size} for size in system.terminal_sizes(spec, each, holds_gate=True)]
        for post in (each, system.corner_job(each), *(heavier if each is jobs[0] else ())):
            yield from _at_height(system.post_materials(spec, post, "Post", 1, 2 * FOOT), job)
        if isinstance(spec, Table):
            yield from _at_height([part.row(1) for part in spec.parts_per("post", post=spec.post_of(each))], job)
        if isinstance(spec, Table) or each is jobs[0]:
            yield from _at_height(system.bay_materials(spec, each, [10 * FOOT]), job)


def _at_height(rows: list[Material], job: Job) -> Iterator[Material]:
    return (row.described(height=job.get("height", 0.0)) for row in rows)
