"""Reads sites from a spreadsheet. A figure in doubt is a problem, never a guess."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import date, datetime
from functools import partial
from typing import Any

from django.core.exceptions import ValidationError
from django.utils import timezone

from apps.common.spreadsheets.cells import Row, Sheet, column_name, words
from apps.common.spreadsheets.numbers import is_blank, split_number
from apps.common.spreadsheets.problems import EXTRA_CELLS, FileError, Problem, quoted, shortened
from apps.common.spreadsheets.sheets import read_sheets
from apps.engine.quantities.parsing import QuantityError
from apps.sites.importing import headings
from apps.sites.importing.headings import NOMINAL, SNOW, ULTIMATE, WIND, Header
from apps.sites.models import QUANTITIES, NamedSite
from apps.sites.search import STATE_CODES
from apps.sites.zip_codes import name_key

MOST_SITES = 20_000
_MOST_NOTES = 12
_DATE_FORMS = (
    "%Y-%m-%d",
    "%Y/%m/%d",
    "%m/%d/%Y",
    "%m/%d/%y",
    "%m-%d-%Y",
    "%B %d %Y",
    "%b %d %Y",
    "%d %B %Y",
    "%d %b %Y",
    "%d-%b-%y",
    "%d-%b-%Y",
)
_DATE_IN_SOURCE = re.compile(r"(?i)\b(?:eff\.?|effective|dated|adopted) ([0-9]{4}-[0-9]{2}-[0-9]{2})\b")
_YES, _NO = {"yes", "y", "true", "1", "x", "✓", "✔", "swr"}, {"no", "n", "false", "0"}
# Fields that mean nothing without a figure, and that figure.
_QUALIFIES = {"speed_level": WIND, "edition": WIND, "snow_level": SNOW}
# What to ask for, where the file does not give something that a site needs.
_NEEDED = {
    "state": "The file does not give the state. Say which it is, or add a column headed “State”.",
    "source": "The file does not say where its figures came from. Give the source, or add a column headed “Source”.",
    "speed_level": "The file does not say whether its wind speeds are ultimate or nominal. Choose the speed level.",
    "edition": "The file does not say which edition of ASCE 7 its wind speeds are for. Choose the edition.",
}


@dataclass
class SiteFile:
    """What was read from a spreadsheet."""

    sites: list[NamedSite] = field(default_factory=list)  # Valid, and not saved.
    notes: list[str] = field(default_factory=list)  # How it was read, and what was passed over.
    marks_special_regions: bool = False  # Whether it has a column for them.


def read_sites(content: bytes, given: Mapping[str, Any]) -> SiteFile:
    """Every site in a file, or a FileError with every reason why not. `given` has the values of `ImportForm`."""
    chosen = {
        name: given.get(option, "")
        for name, option in (("name", "name_column"), (WIND, "wind_column"), (SNOW, "snow_column"))
    }
    sheets = read_sheets(content, partial(_separator, chosen=chosen), given.get("sheet", ""))
    reader = _Reader(given)
    for sheet in sheets:
        if header := headings.find_header(sheet.rows, chosen):
            headings.refuse_doubtful_columns(header, chosen)
            reader.read(sheet, header, f"Sheet {quoted(sheet.name)}: " if len(sheets) > 1 else "")
        elif len(sheets) > 1:
            reader.notes.append(f"The sheet {quoted(sheet.name)} has no table of sites, and was not read.")
    if reader.problems:
        raise FileError(*dict.fromkeys(reader.problems))
    if not reader.sites:
        raise FileError(
            "No sites were found. The file needs a column headed “Town”, one headed “Wind speed (mph)” or "
            "“Ground snow load (psf)”, and a row for each site. Name any column that has another heading."
        )
    return SiteFile(
        [site for site, _ in reader.sites.values()],
        shortened(list(dict.fromkeys(reader.notes)), _MOST_NOTES),
        reader.marks_special_regions,
    )


def _separator(splits: Mapping[str, list[Row]], chosen: Mapping[str, str]) -> str:
    def evidence(separator: str) -> tuple[int, int]:
        header = headings.find_header(rows := splits[separator], chosen)
        return (len(header.columns), sum(row.width == header.row.width for row in rows)) if header else (0, 0)

    return max(splits, key=evidence)


@dataclass
class _Reader:
    given: Mapping[str, Any]
    sites: dict[tuple[str, str], tuple[NamedSite, int]] = field(default_factory=dict)  # Each with its row's number.
    problems: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    marks_special_regions: bool = True

    def read(self, sheet: Sheet, header: Header, prefix: str) -> None:
        rows, used = sheet.rows[header.end :], {indexes[0] for indexes in header.columns.values()}
        if len(self.sites) + len(rows) > MOST_SITES:
            raise FileError(f"The file has more than {MOST_SITES:,} sites, which is the limit.")
        self.notes += sheet.notes
        self.marks_special_regions &= "special_wind_region" in header.columns
        if unused := [column_name(i, title) for i, title in enumerate(header.row.cells) if title and i not in used]:
            self.notes.append(f"{prefix}Columns not used: {', '.join(unused)}.")
        header_lines = {row.cells for row in sheet.rows[: header.end]}
        for row in rows:
            if row.cells in header_lines or all(map(is_blank, row.cells)):
                continue
            if _is_remark(row, header):
                self.notes.append(f"{prefix}Row {row.number} was read as a remark: {quoted(str(row), 200)}")
                continue
            problems = self._add(row, header, is_text=bool(sheet.separator))
            self.problems += [prefix + str(problem) for problem in problems]

    def _add(self, row: Row, header: Header, *, is_text: bool) -> list[Problem]:
        if is_text and row.beyond(header.row):
            return [Problem(EXTRA_CELLS, row.number)]
        site, errors = self._site(row, header)
        try:
            site.full_clean(validate_unique=False, validate_constraints=False)
        except ValidationError as error:
            # One bad cell would otherwise be blamed again for all that follows from it.
            errors = errors or {name: texts[0] for name, texts in error.message_dict.items()}
        if errors:
            return [
                Problem(_NEEDED[name])
                if name in _NEEDED and name not in header.columns and not getattr(site, name)
                else header.problem(text, row.number, header.index(name))
                for name, text in errors.items()
                if text
            ]
        first, number = self.sites.setdefault((name_key(site.name), site.state), (site, row.number))
        if first.differences(site):
            return [
                header.problem(f"{site} is also in row {number}, with other figures.", row.number, header.index("name"))
            ]
        return []

    def _site(self, row: Row, header: Header) -> tuple[NamedSite, dict[str, str]]:
        """The row's site, and what is wrong with any of its cells."""
        values: dict[str, Any] = {}
        errors = {}
        for name in header.columns:
            text = row.cell(header.index(name))
            try:
                if not is_blank(text):
                    values[name] = self._value(name, text, header.title(name))
            except FileError as error:
                self.problems += error.problems
                errors[name] = ""
            except ValueError as error:
                errors[name] = str(error)
        town, _, state = values.get("name", "").rpartition(",")
        if town and (code := STATE_CODES.get(name_key(state))) and values.setdefault("state", code) == code:
            values["name"] = town.strip()
        for name, value in self._implied(values, header).items():
            if value and values.setdefault(name, value) != value and name in ("speed_level", "snow_level"):
                errors[name] = f"The heading of the figures says that they are {value}."
        for name in (*_NEEDED, "snow_level", "source_url", "source_date", "checked_on"):
            if name in _QUALIFIES and _QUALIFIES[name] not in values:
                values.pop(name, None)
            elif (ours := self.given.get(name)) and values.setdefault(name, ours) != ours and name.endswith("_level"):
                errors[name] = f"The file gives the level as {values[name]}, but {ours} was chosen."
        if WIND in values and "speed_level" not in values and {"risk", "rc"} & set(words(header.title(WIND))):
            values["speed_level"] = "ultimate"
            self.notes.append("The wind speeds were taken as ultimate speeds, because they are given by Risk Category.")
        if not name_key(values.get("name", "")):
            errors["name"] = "The name is missing."
        for name in ("state", "source"):
            if name not in values:
                errors.setdefault(name, f"The {name} is missing.")
        for name, title in ((WIND, "wind speed"), (SNOW, "snow load")):
            if name in header.columns and name not in values:
                self.notes.append(f"Row {row.number} gives no {title}, so dealers will have to find it elsewhere.")
        return NamedSite(**{"checked_on": timezone.localdate(), **values}), errors

    def _implied(self, values: Mapping[str, Any], header: Header) -> dict[str, Any]:
        """What the headings and the source's own words say."""
        source = values.get("source") or self.given.get("source", "")
        implied = {
            "speed_level": _level(header.title(WIND), "nominal", "ultimate"),
            "snow_level": _level(header.title(SNOW), "asd", "strength"),
            "edition": headings.edition_in(header.title(WIND)) or ("ASCE" in source and headings.edition_in(source)),
        }
        with suppress(ValueError):
            return implied | {"source_date": _date("".join(_DATE_IN_SOURCE.findall(source)))}
        return implied

    def _value(self, name: str, text: str, title: str) -> object:
        """Raises ValueError, with a sentence that says what is wrong."""
        if name in QUANTITIES:
            if "*" in text or "†" in text:
                self.notes.append("Some figures have a footnote mark. Check whether it marks a special wind region.")
            return _quantity(name, text, title, self.given.get("snow_unit" if name == SNOW else "wind_unit", ""))
        if name in ("source_date", "checked_on"):
            return _date(text)
        if (
            name == "name"
            and set(words(title)) - {"name"} == {"county"}
            and not re.search(r"(?i)county|parish|borough|\bcity\b|\bco\b|,", text)
        ):
            return f"{text} County"
        value: object
        if name == "state":
            value = STATE_CODES.get(name_key(text)) or STATE_CODES.get(text.replace(".", "").lower())
            wanted = "a US state"
        elif name == "special_wind_region":
            value, wanted = text.lower() in _YES if text.lower() in _YES | _NO else None, "“yes” or “no”"
        elif name == "speed_level":
            value, wanted = _level(text, "nominal", "ultimate"), "“ultimate” or “nominal”"
        elif name == "snow_level":
            value, wanted = _level(text, "asd", "strength"), "“ASD” or “strength”"
        elif name == "edition":
            value, wanted = headings.edition_in(re.sub(r"^(20)?(?=\d\d$)", "7-", text)), "an edition, such as 7-16"
        else:
            return str(text)
        if value in (None, ""):
            raise ValueError(f"{quoted(text)} is not {wanted}.")
        return value


def _is_remark(row: Row, header: Header) -> bool:
    """A footnote or a subheading. A town with no figures is no remark: it is a problem."""
    first, *others = filter(None, row.cells)
    if any(split_number(row.cell(header.index(name))) for name in QUANTITIES):
        return False
    is_prose = len(first.split()) > 4 or ":" in first or first[0] in "*†#"
    return is_prose or (not others and "state" in header.columns)


def _level(text: str, nominal: str, ultimate: str) -> str:
    said = set(words(text))
    return nominal if said & NOMINAL else ultimate if said & ULTIMATE else ""


def _quantity(name: str, text: str, title: str, chosen_unit: str) -> str:
    number = split_number(text)
    if number is None or (number.unit and not headings.unit_named(number.unit, name)):
        advice = "Leave the cell empty where the source gives no figure."
        raise ValueError(f"{quoted(text)} is not a {'snow load' if name == SNOW else 'wind speed'}. {advice}")
    if not (unit := headings.unit_named(number.unit, name) or headings.unit_in(title, name)[0] or chosen_unit):
        raise FileError(f"The column {quoted(title)} has no unit. Say what it is, or put it in the heading.")
    # Of the two readings of 1,200 kPa, only one is within the range of any site.
    valid, reason = [], ""
    for typed in (f"{value:.10g} {unit}" for value in sorted(set(number.readings.values()))):
        try:
            QUANTITIES[name].read(typed, "us")
        except QuantityError as error:
            reason = str(error)
        else:
            valid.append(typed)
    if len(valid) != 1:
        raise ValueError(
            f"{quoted(text)} could be {' or '.join(valid)}. Write it with fewer digits." if valid else reason
        )
    return valid[0]


def _date(text: str) -> date:
    plain = " ".join(re.sub(r"[T ]00:00(:00)?$|[,.]", " ", text).split())
    for form in _DATE_FORMS:
        with suppress(ValueError):
            return datetime.strptime(plain, form).date()
    raise ValueError(f"{quoted(text)} is not a date. Write it like 2024-10-11, 10/11/2024 or October 11, 2024.")
