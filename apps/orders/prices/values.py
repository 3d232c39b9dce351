"""Reads one cell of a price list. Each function raises ValueError with what to tell the file's sender."""

import re
import unicodedata
from decimal import Decimal

from apps.common.spreadsheets.cells import Exact
from apps.common.spreadsheets.numbers import Number, split_number
from apps.common.spreadsheets.problems import quoted
from apps.engine.framing.lumber import SPECIES
from apps.engine.quantities.formatting import whole, write_series
from apps.engine.quantities.parsing import QuantityError, parse_quantity
from apps.engine.quantities.units import FOOT, FORCE, LENGTH, Dimension
from apps.orders import goods
from apps.orders.models import LEAST_PRICE, MOST_PRICE

_DOLLARS = re.compile(r"(?i)US ?\$|\$|\bUSD\b")
_EACH = re.compile(r"(?i)/? ?(per )?(ea|each|pc|pcs|piece|pieces)\.?")
_PACKED = re.compile(r"(?i)/? ?(per )?(box|bx|bag|bg|roll|rl|kit|kt|set|pack|pk|pkg|carton|ctn|pair|pr|ct|count)\.?")
_TO_ASK = re.compile(r"(?i)tbd|tba|poa|call( for price)?|quote|no price")
_LONGEST, _LARGEST_PACK, _STRONGEST = 2000 * FOOT, 100_000, 200_000


def key(text: str) -> str:
    """Text without what people vary: 2 X 10 is 2x10, and #10 is No. 10."""
    text = unicodedata.normalize("NFKC", re.sub("(?<=[0-9])(?=[¼-¾⅛-⅞])", " ", text)).casefold()
    for typed, usual in (("×", "x"), ("#", "no"), ("⁄", "/"), ('"', "in"), ("”", "in"), ("′′", "in")):
        text = text.replace(typed, usual)
    # A gap between digits stays, or 1 1/2 would be 11/2.
    text = re.sub(r"(?<=[0-9])[ -]+(?=[0-9])", "+", text)
    return re.sub(r"[^\w/+.]|_|\.(?![0-9])|(?<![0-9])\.", "", text)


def _named(names: dict[str, str]) -> dict[str, str]:
    return {key(name): value for value, others in names.items() for name in (value, *others.split("|"))}


_SPECIES = {key(each.name): name for name, each in SPECIES.items()} | _named(
    {
        "southern-pine": "SP|SYP|southern yellow pine",
        "douglas-fir-larch": "DF|DFL|Douglas fir|Doug fir",
        "hem-fir": "HF",
        "spruce-pine-fir": "SPF",
        "redwood": "RW",
        "western-cedars": "cedar|western cedar|western red cedar|WRC",
        "northern-species": "ponderosa pine|red pine",
    }
)
_TREATMENTS = _named(
    {
        goods.HEARTWOOD: "all heart|naturally durable",
        goods.ABOVE_GROUND: "3B|above ground|AG",
        goods.GROUND_CONTACT: "4A|ground contact|GC",
        goods.HEAVY_DUTY: "4B",
        "UC4C": "4C",
        goods.COATED: "coated|exterior coated",
        goods.GALVANIZED: "HDG|hot-dipped galvanized|hot-dip|hot-dipped|G185",
        goods.STAINLESS: "stainless|SS",
    }
)


def species(text: str) -> str:
    if found := _SPECIES.get(key(text)):
        return found
    known = write_series([each.name for each in SPECIES.values()])
    raise ValueError(f"{quoted(text)} is not a species that Spanwise knows. It knows {known}.")


def treatment(text: str, scale: tuple[str, ...]) -> str:
    if (found := _TREATMENTS.get(key(text), "")) in scale:
        return found
    wrong = f"{quoted(text)} does not say enough. " if text else ""
    raise ValueError(
        f"{wrong}Give its {'treatment' if scale is goods.OF_WOOD else 'coating'} as one of these: {', '.join(scale)}."
    )


def number_in(text: str) -> Number | None:
    """A cell's number, without any dollar sign."""
    return split_number(text if isinstance(text, Exact) else _DOLLARS.sub("", text).strip())


def _read(number: Number, text: str, marks: set[str]) -> float:
    """`marks` are the decimal marks that the file's other numbers show."""
    if number.is_ambiguous and len(marks) != 1:
        one, other = (f"{value:.10g}" for value in sorted(number.readings.values()))
        raise ValueError(f"{quoted(text)} could be {one} or {other}. Write it as {one}0 or as {other}.")
    return number.read(next(iter(marks), "."))


def is_to_ask(text: str) -> bool:
    return bool(_TO_ASK.fullmatch(text))


def is_by_the_pack(text: str) -> bool:
    """Whether a unit of sale is a piece or a package, and not a length, a weight or a thousand."""
    return bool(_EACH.fullmatch(text) or _PACKED.fullmatch(text))


def price(text: str, marks: set[str]) -> Decimal:
    number = number_in(text)
    if not number or (number.unit and not is_by_the_pack(number.unit)):
        raise ValueError(f"{quoted(text)} is not a price in dollars for one piece or pack. Write it like 12.50.")
    # A float's shortest spelling is the digits that were typed.
    value = Decimal(repr(_read(number, text, marks or ({"."} if "$" in text else set()))))
    if value and not LEAST_PRICE <= value <= MOST_PRICE:
        raise ValueError(f"{quoted(text)} is out of range. A price is from ${LEAST_PRICE} to ${MOST_PRICE:,}.")
    return value.quantize(LEAST_PRICE)


def pack(text: str, marks: set[str]) -> int:
    if _EACH.fullmatch(text):
        return 1
    number = split_number(text if isinstance(text, Exact) else re.sub(r"(?i)^(box|pack|bag) of ", "", text))
    if number and (not number.unit or is_by_the_pack(number.unit)):
        # Only one reading of 1,250 is a count, but 1.000 has two.
        counts = {value for value in number.readings.values() if value % 1 == 0}
        value = counts.pop() if len(counts) == 1 else _read(number, text, marks)
        if value % 1 == 0 and 1 <= value <= _LARGEST_PACK:
            return int(value)
    raise ValueError(f"{quoted(text)} is not a number of pieces. Give how many the price is for, such as 100.")


def _quantity(text: str, dimension: Dimension, unit: str | None, marks: set[str]) -> float:
    if (number := split_number(text)) and not re.search(r"[0-9¼-¾⅛-⅞]", number.unit):
        text = f"{_read(number, text, marks):.10f}".rstrip("0").rstrip(".") + f" {number.unit}"
    try:
        return parse_quantity(text.strip(), dimension, unit)
    except QuantityError as error:
        raise ValueError(str(error)) from None


def length(text: str, unit: str | None, marks: set[str]) -> float:
    if not 0.25 <= (inches := _quantity(text, LENGTH, unit, marks)) <= _LONGEST:
        raise ValueError(f"{quoted(text)} is out of range for a length. Check its unit.")
    return round(inches, 4)


def rating(text: str, unit: str | None, marks: set[str]) -> int:
    # No connector is rated for 1.34 lb, whatever the file's decimal mark.
    if unit in (None, "lb", "lbf") and re.fullmatch(r"[1-9],[0-9]{3}", text.strip()):
        text = text.replace(",", "")
    if not 0 <= (pounds := _quantity(text, FORCE, unit or "lbf", marks)) <= _STRONGEST:
        raise ValueError(f"{quoted(text)} is out of range for a rating. Give it in pounds.")
    return whole(pounds, "down")
