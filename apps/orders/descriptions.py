"""An order's lines in words."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from decimal import Decimal

from apps.catalog.entries import Entry
from apps.common import wording
from apps.engine.footings.piers import BAG_YIELD, BULK_VOLUME
from apps.engine.framing.lumber import SPECIES, any_of
from apps.engine.quantities.formatting import write_length, write_quantity, write_series
from apps.engine.quantities.units import FOOT, FORCE, Units
from apps.orders.buying import CENT, Line
from apps.orders.cutting import Cut, Pattern
from apps.orders.goods import ABOVE_GROUND, GALVANIZED, HEARTWOOD, OF_WOOD, Goods
from apps.orders.sales import LUMBER, TRIM

NO_PRICE = "No price"
GROUPS = ("Lumber", "Boards, rails and fencing", "Connectors", "Fasteners and fittings", "Concrete")
_WORTH_A_TRUCK = 27 * FOOT**3
_CONCRETE = ("concrete-mix", "deck-pier-form", "deck-pier-bar", "fence-footing")
_FENCING = ("fence-pipe-post", "chain-link-fabric", "chain-link-top-rail", "wood-fence-picket", "deck-stair-handrail")
_FAMILIES = re.compile("^(deck|wood-fence|wood-rail|fence|divider|chain-link|maker)-")
_USES = {
    "deck-beam": "beam ply",
    "deck-x-brace": "X brace",
    "deck-x-bolt": "X brace bolt",
    "deck-x-spacer": "block in an X",
    "deck-board": "deck board",
    "wood-fence-post": "fence post",
    "wood-fence-rail": "fence rail",
    "wood-rail-post": "guard post",
    "wood-rail-cap": "guard cap",
    "wood-rail-rail": "guard rail",
    "baluster-rail-section": "rail section",
    "glass-rail-pair": "bay",
    "glass-panel": "bay",
    "rated-bay": "bay",
}


def group_of(goods: Goods) -> str:
    sale = goods.sale
    if goods.part in (LUMBER.code, TRIM.code):
        return GROUPS[0]
    if goods.part in _CONCRETE:
        return GROUPS[4]
    if sale.is_rated:
        return GROUPS[2]
    is_large = sale.by_height or goods.part in _FENCING or (sale.is_makers and max(sale.lengths, default=0) > FOOT)
    return GROUPS[1] if is_large else GROUPS[3]


def size_order(size: str) -> list[str]:
    """Puts 2x6 before 2x10."""
    return [part.zfill(6) if part.isdecimal() else part for part in re.split(r"(\d+)", size)]


def money(amount: Decimal | None) -> str:
    return NO_PRICE if amount is None else f"${plain_price(amount):,}"


def plain_price(price: Decimal) -> Decimal:
    """With two decimals, or four where it has parts of a cent. Three could be taken for thousands."""
    return price.quantize(CENT) if price == price.quantize(CENT) else price.quantize(CENT * CENT)


def stock_length(inches: float) -> str:
    """As a yard names it, whatever the project's units: 12 ft, or 1 5/8 in."""
    if inches >= 3 * FOOT and inches % (FOOT / 2) == 0 and (inches % FOOT == 0 or inches > 8 * FOOT):
        return f"{inches / FOOT:g} ft"
    if inches * 16 % 1 or inches >= 4 * FOOT:
        return f"{inches:.4f}".rstrip("0").rstrip(".") + " in"
    return write_length(inches, "us").replace('"', " in")


def title(line: Line, products: Mapping[str, Entry]) -> str:
    """What it is, such as "2x10 × 12 ft"."""
    goods, length = line.goods, stock_length(line.length) if line.length else ""
    if goods.part == LUMBER.code:
        return " × ".join(filter(None, (goods.size, length)))
    size = f"for a {goods.size}" if goods.sale.is_rated and goods.size else goods.size
    # A maker's name for it often says what it is, as in "6 in slat".
    sort = "" if goods.sale.name.lower() in size.lower().split() else goods.sale.name
    name = ", ".join(filter(None, (sort, size, length)))
    return f"{products[goods.product].name}: {name}" if goods.product in products else name


def specification(line: Line, units: Units) -> str:
    """Its species, treatment, coating and ratings. Where it has a SKU, the first three are the SKU's own."""
    goods, sku = line.goods, line.sku
    species = (sku.species,) if sku and sku.species else goods.species
    treatment = sku.treatment if sku else goods.treatment
    said = [any_of(SPECIES[key] for key in species)] if species and not goods.sale.is_rated else []
    said += ["No. 2 or better"] if goods.part == LUMBER.code else []
    if treatment in OF_WOOD and treatment != HEARTWOOD:
        said.append(
            f"treated for {'use above ground' if treatment == ABOVE_GROUND else 'ground contact'} ({treatment})"
        )
    elif treatment:
        other = {HEARTWOOD: " or treated", GALVANIZED: " or stainless"}.get(treatment, "")
        said.append(treatment + ("" if sku else other))
    ways = zip(goods.ratings, ("down", "of uplift", "sideways or in tension"), strict=True)
    if loads := [f"{write_quantity(load, FORCE, units, 'up')} {way}" for load, way in ways if load]:
        wood = f" in {any_of(SPECIES[key] for key in goods.species)}" if goods.species else ""
        said.append(f"rated{wood} for at least {write_series(loads)}")
    text = wording.capitalized(", ".join(said))
    # These go in many places, and their names do not say which.
    return f"{text} ({', '.join(map(_use, line.parts))})" if goods.part in ("framing-angle", "bolt") else text


def unit(line: Line) -> str:
    """What its quantity counts."""
    if line.pack == 1:
        return line.goods.sale.unit
    return f"{'box' if group_of(line.goods) in GROUPS[2:4] else 'pack'} of {line.pack:,}"


def remarks(line: Line) -> list[str]:
    """What a buyer must know of a line, each a sentence."""
    found = (
        ["This is a special order, because it is longer than any that is listed as stock."]
        if line.is_special_order
        else []
    )
    if line.is_underrated:
        found.append("No SKU on the price list is rated for this much.")
    if line.goods.part == "framing-angle" and not line.sku:
        found.append("This counts joints. A joint may take several angles to reach its rating.")
    if line.goods.part == "concrete-mix" and (bags := line.pieces + line.spare) * BAG_YIELD >= _WORTH_A_TRUCK:
        found.append(f"Ready-mixed, this is {write_quantity(bags * BAG_YIELD, BULK_VOLUME, 'us', 'up', 3)}.")
    if line.goods.sale.lengths and not line.length:
        found.append("Its length is not known until its footing is designed.")
    return found


def cut_list(patterns: Iterable[Pattern], units: Units) -> list[tuple[int, str]]:
    """(how many sticks, what to cut from each)"""
    sticks = Counter[str]()
    for pattern in patterns:
        sticks[" + ".join(_cuts(cut, count, units) for cut, count in Counter(pattern.cuts).items())] += pattern.sticks
    return [(count, cuts) for cuts, count in sticks.items()]


def _cuts(cut: Cut, count: int, units: Units) -> str:
    return f"{f'{count} at ' if count > 1 else ''}{write_length(cut.length, units, 'up')} ({_use(cut.part)})"


def _use(part: str) -> str:
    return _USES.get(part) or _FAMILIES.sub("", part).replace("-", " ")
