"""What a column's heading means. Every word must be known, so that "allowable load" is never the ultimate load."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from apps.common.spreadsheets.cells import field_named, words
from apps.datasets.statistics import MEASURES
from apps.engine.quantities.unit_names import SPELLINGS, spelling_key

# What a column can hold, besides the measures of a specimen.
LABEL, UNIT, SPAN, GROUP, VALIDITY = "label", "unit", "span", "group", "validity"
TIME, TRAVEL, OTHER_FORCE = "time", "travel", "other_force"
ULTIMATE, DEFLECTION_LOAD = LOADS = ("ultimate_load", "deflection_load")

_LOAD = {"load", "loads", "force", "p", "f", "kraft", "standardkraft"}
_PEAK = {"ultimate", "ult", "peak", "max", "maximum", "pu", "pult", "pmax", "fmax", "fult", "fm", "u"}
_ULTIMATE = _PEAK | {"failure", "fail", "break", "breaking", "rupture", "fracture", "proof", "held"}
_BESIDE_LOAD = {
    *("at", "to", "of", "the", "test", "total", "applied", "measured"),
    *("flexural", "flexure", "bending", "standard", "axial", "compressive"),
}
_BESIDE_DEFLECTION = {"l", "span", "180", "deflection", "defl", "limit", "a"}
_SPECIMEN = {"specimen", "specimens", "sample", "samples", "spec", "coupon", "replicate", "piece"}
_NUMBERING = {"no", "nr", "num", "number", "id", "label", "name", "ref", "test", "board", "rail", "mark", "run", "item"}
_LOAD_WORDS = _LOAD | _ULTIMATE | _BESIDE_LOAD
_KNOWN = _LOAD_WORDS | _BESIDE_DEFLECTION | _SPECIMEN | _NUMBERING | {"mu", "ei"}
# (field, words of which one is needed, other words allowed). Scanned reports turn EI into EL.
_OTHERS = (
    ("slope", {"slope"}, {"initial", "load", "deflection"}),
    ("weight", {"weight", "wt"}, {"per", "lineal", "linear", "foot", "ft", "unit", "length"}),
    ("reported_moment", {"mu", "moment", "mult", "mmax"}, {"ultimate", "ult", "max", "maximum", "bending"}),
    ("reported_rigidity", {"ei", "el", "rigidity"}, {"flexural", "apparent", "bending", "stiffness"}),
    (UNIT, {"unit", "units", "uom"}, {"load", "force"}),
)
_SPANS = {"span", "support", "supports", "l", "lv", "ls", "joist", "stützweite"}
_GROUPS = {
    *("group", "series", "subseries", "lot", "batch", "set"),
    *("condition", "conditioning", "treatment", "material", "product", "profile", "orientation", "type"),
}
_VALIDITIES = {
    *("validity", "status", "valid", "accepted", "accept", "include", "included", "ok", "use", "used"),
    *("invalid", "rejected", "reject", "exclude", "excluded", "void", "discard", "discarded"),
}
# In the same form, the columns that say which rows belong together.
_TRAITS = (
    (SPAN, _SPANS, {"spacing", "test", "clear", "length", "distance", "between"}),
    (GROUP, _GROUPS, _NUMBERING | _SPECIMEN),
    (VALIDITY, _VALIDITIES, {"is", "test", "result", "flag", "y", "n", "yes", "no"} | _SPECIMEN),
)
_TIME = {"time", "t", "seconds", "elapsed", "zeit", "prüfzeit"}
_TIME_UNITS = {"s", "sec", "secs", "seconds", "ms"}
CROSSHEAD = {"crosshead", "stroke", "actuator", "ram", "traverse", "xhead"}
_TRAVEL = CROSSHEAD | {
    *("displacement", "disp", "deflection", "defl", "extension", "elongation", "deformation", "travel", "position"),
    *("midspan", "lvdt", "deflectometer", "strain", "weg", "standardweg"),
}
# Forces that nobody could take for a specimen's strength.
_SETTINGS = {"allowable", "design", "required", "target", "rated", "capacity", "range", "preload", "tare", "weight"}
_NOT_A_FORCE = {"rate", "speed", "span", "type", "mode", "direction", "ratio", "factor", "duration", "point", "nose"}
_BRACKETS = re.compile(r"[(\[{]([^)\]}]*)[)\]}]")
_FOOTNOTE_MARKS = re.compile(r"[*†‡]+$|¹|(?<=[A-Za-z]{4})[²³]|(?<=[)\]])[²³]")


@dataclass(frozen=True)
class Heading:
    """What a heading says of its column."""

    field: str = ""  # A measure, or one of the names above. It is empty if the heading is not understood.
    units: frozenset[str] = frozenset()  # More than one is a contradiction.
    unknown_unit: str = ""
    vague: bool = False  # "Load" or "No.": it yields to a heading that says more.

    @property
    def is_force(self) -> bool:
        """Whether the column could hold a specimen's strength, or a curve's readings."""
        return self.field in (ULTIMATE, OTHER_FORCE)

    @property
    def unit(self) -> str:
        """Its unit, if it gives just one."""
        return next(iter(self.units)) if len(self.units) == 1 else ""


def unit_named(text: str, field: str) -> str | None:
    """The unit that this text spells, if it is one that the field can have."""
    dimension = "length" if field in (SPAN, TRAVEL) else MEASURES.get(field, MEASURES[ULTIMATE])[1].name
    key = spelling_key(unicodedata.normalize("NFKC", text).lower().replace("_", "").strip("()[]{}:, "))
    return SPELLINGS[dimension].get({"lbsf": "lbf"}.get(key, key).removeprefix("in:"))


def is_unit(text: str) -> bool:
    """Whether a cell holds only a unit, as in a header's row of units."""
    if text.lower().strip("()[] .") in (*_TIME_UNITS, "%", "mpa", "psi", "ksi", "n/mm2", "n/mm²"):
        return True
    return any(unit_named(text, field) for field in (*MEASURES, TRAVEL))


def names_a_peak(title: str) -> bool:
    """True of "Peak load", and not of "Load at break", which can be less."""
    return not _PEAK.isdisjoint(words(title))


def names_a_result(title: str) -> bool:
    """True of "Peak load" and "Load at yield", which are taken from a test. "Load" could be a running reading."""
    return not (_ULTIMATE | {"at"}).isdisjoint(words(title))


@lru_cache(maxsize=1024)
def read_heading(title: str) -> Heading:
    """What a column holds, by its heading alone."""
    return (_measure(title) or _other(title)) if title else Heading()


def heading_as(title: str, field: str) -> Heading:
    """The heading of a column that a person has chosen for a field. Only its unit is taken from it."""
    if (own := read_heading(title)).field == field:
        return own
    units = _units(title, field)
    return Heading(field, units, "" if units else "".join(_BRACKETS.findall(title)[:1]))


def _units(title: str, field: str) -> frozenset[str]:
    """Those in brackets, or else one that ends the title, as in "Stroke_mm"."""
    last = re.split(r"[\s_,]+|(?<=\w{4})/| / ", title)[1:][-1:]
    return frozenset(unit for text in _BRACKETS.findall(title) or last if (unit := unit_named(text, field)))


def _other(title: str) -> Heading:
    forces, lengths = _units(title, ULTIMATE), _units(title, TRAVEL)
    name = words(_BRACKETS.sub(" ", title))
    found = set(name[:-1] if (forces or lengths) and not _BRACKETS.search(title) else name)
    if trait := field_named(found, _TRAITS):
        return Heading(trait, lengths)
    if not names_a_result(title) and not forces:
        if found & _TIME or not _TIME_UNITS.isdisjoint(_BRACKETS.findall(title.lower())):
            return Heading(TIME)
        if found & _TRAVEL:
            return Heading(TRAVEL, lengths)
    subject = set(name[: name.index("at")] if "at" in name else name)
    by_name = subject & {"load", "force"} and len(name) < 8 and not any(map(is_unit, _BRACKETS.findall(title)))
    if (forces or (by_name and not lengths and found.isdisjoint(_NOT_A_FORCE))) and found.isdisjoint(_SETTINGS):
        return Heading(OTHER_FORCE, forces)
    return Heading()


def _measure(text: str) -> Heading | None:
    text = unicodedata.normalize("NFKC", _FOOTNOTE_MARKS.sub("", text))
    name, asides = _BRACKETS.sub(" ", text), []
    for aside in _BRACKETS.findall(text):
        if not unit_named(aside, "ultimate_load") and (parts := words(aside)) and set(parts) <= _KNOWN:
            name += f" {aside}"
        elif not re.fullmatch(r"\W*[1-9]?\W*", aside):
            asides.append(aside.strip())
    name = re.sub("(?<=[a-z]{3})(?=[A-Z])", " ", name).strip()
    # A unit may also end the name, as in "Peak load, kN" and "slope_lbf/in".
    for cut in (len(name), *(gap.start() for gap in re.finditer(r"[\s_,/:-]+", name))):
        tail = name[cut:].lstrip(" _,/:-")
        found = _field(set(words(name[:cut]))) or ((LABEL, True) if name == "#" else None)
        if found and found[0] in MEASURES and (not tail or _tail_unit(tail, found[0])):
            return _with_units(*found, text, asides, tail)
        if found and not tail:
            return Heading(found[0], vague=found[1])
    return None


def _tail_unit(tail: str, field: str) -> str | None:
    return unit_named(tail, field) or unit_named(re.sub(r"(?i)^in[ _]", "", tail).replace("_", "/"), field)


def _field(found: set[str]) -> tuple[str, bool] | None:
    """(field, whether it is vague)"""
    if "180" in found and found <= _LOAD | _BESIDE_LOAD | _BESIDE_DEFLECTION:
        return "deflection_load", found.isdisjoint(_LOAD)
    if found in ({"deflection", "load"}, {"load", "at", "deflection", "limit"}):
        return "deflection_load", False
    if found <= _LOAD_WORDS and found & (_LOAD | _ULTIMATE):
        return "ultimate_load", found.isdisjoint(_ULTIMATE) or found <= {"max", "maximum", "fail", "failure", "u"}
    if found and found <= _SPECIMEN | _NUMBERING:
        return LABEL, found.isdisjoint(_SPECIMEN)
    return (field, False) if (field := field_named(found, _OTHERS)) else None


def _with_units(field: str, vague: bool, text: str, asides: list[str], tail: str) -> Heading | None:
    if field == "weight" and re.search(r"(?i)per (line\w+ )?f(oo)?t", text):
        asides = [aside if "/" in aside else f"{aside}/ft" for aside in asides]
    named = {aside: _tail_unit(aside, field) for aside in (*asides, tail) if aside}
    units = frozenset(filter(None, named.values()))
    # Beside a unit, an aside is a remark, unless it could be a multiplier.
    unknown = [aside for aside, unit in named.items() if not unit and (not units or re.search(r"\d|(?i:thous)", aside))]
    if vague and not units and (field == "deflection_load" and asides):
        return None  # "Deflection at L/180 (in)"
    return Heading(field, units, unknown[0] if unknown else "", vague)
