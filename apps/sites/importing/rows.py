"""Makes a site of each row under one header, from its cells, the lines around the table and what a person gave."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

from django.core.exceptions import ValidationError

from apps.common.spreadsheets.cells import Row, Sheet, column_name, words
from apps.common.spreadsheets.numbers import is_blank, split_number
from apps.common.spreadsheets.problems import EXTRA_CELLS, FileError, Problem, listed, quoted
from apps.sites.importing import headings, special_winds, statements, values
from apps.sites.importing.headings import SNOW, SPECIAL, WIND, Header
from apps.sites.models import QUANTITIES, NamedSite
from apps.sites.zip_codes import name_key

ADD_A_COLUMN = "Put “yes” beside each site that it covers, in a column headed “Special wind region”"
_DATE_IN_SOURCE = re.compile(r"(?i)\b(?:eff\.?|effective|dated|adopted) ([0-9]{4}-[0-9]{2}-[0-9]{2})\b")
_SUMMARY = re.compile(
    r"(?i)((grand |sub)?totals?|sum|count|average|avg|mean|median|minimum|maximum)[.:]?"
)  # Max is a town.
# Fields that mean nothing without a figure, and that figure.
_QUALIFIES = {"speed_level": WIND, "edition": WIND, "snow_level": SNOW}
# What to ask for, where the file does not give something that a site needs.
_NEEDED = {
    "state": "The file does not give the state. Say which it is, or add a column headed “State”.",
    "source": "The file does not say where its figures came from. Give the source, or add a column headed “Source”.",
    "speed_level": "The file does not say whether its wind speeds are ultimate or nominal. Choose the speed level.",
    "edition": "The file does not say which edition of ASCE 7 its wind speeds are for. Choose the edition.",
}


@dataclass(frozen=True)
class Entry:
    """A valid site, and the row that gave it."""

    site: NamedSite
    number: int
    written: str  # Its name, as the row has it.


class TableReader:
    """Reads the table of one sheet. `problems` and `notes` are complete once `entries` has run."""

    def __init__(self, sheet: Sheet, header: Header, given: Mapping[str, Any]) -> None:
        self.sheet, self.header, self.given = sheet, header, given
        self.problems: list[Problem] = []
        self.notes: list[str] = []
        header_lines = {row.cells for row in sheet.rows[: header.end]}
        rows = (row for row in sheet.rows[header.end :] if row.cells not in header_lines)
        self.rows = [row for row in rows if any(not is_blank(cell) or values.state_code(cell) for cell in row.cells)]
        self.remarks = {row.number: row for row in self.rows if self._is_remark(row)}
        self.titles = [row for row in sheet.rows[: header.end] if row.number < header.start]
        self.lines = [*self.titles, *self.remarks.values()]
        self.marks = special_winds.footnote_marks([*map(str, self.lines), header.title(WIND)])
        self.used = {index for indexes in header.columns.values() for index in indexes}
        self.units: dict[str, str] = {}
        self.lacking: dict[str, list[str]] = {"wind speed": [], "snow load": []}  # The rows' numbers.
        self.state_above = ""
        self.stated = statements.qualifiers_in([sheet.name, *map(str, self.lines)])
        spare = set(range(max((len(row.cells) for row in self.rows), default=0))) - self.used
        self.of_states = [index for index in spare if self._holds_states(index)]

    def entries(self) -> list[Entry]:
        """One for each row that is neither a remark nor wrong."""
        titles = self.header.row.cells
        if unused := [column_name(i, title) for i, title in enumerate(titles) if title and i not in self.used]:
            self.notes.append(f"Columns not used: {', '.join(unused)}.")
        if headings.unit_in(self.header.title(SPECIAL), WIND)[0]:
            self.notes.append("The speeds of special wind regions are not stored. Each one flags its site.")
        for text in (self.sheet.name, *map(str, self.titles)):
            self.state_above = statements.state_named(text) or self.state_above
        entries = []
        for row in self.rows:
            if row.number in self.remarks:
                self.notes.append(f"Row {row.number} was read as a remark: {quoted(str(row), 200)}")
                self.state_above = statements.state_named(str(row)) or self.state_above
            elif self.sheet.separator and row.beyond(self.header.row):
                self.problems.append(Problem(EXTRA_CELLS, row.number))
            elif site := self._valid_site(row):
                entries.append(Entry(site, row.number, row.cell(self.header.index("name"))))
        for title, numbers in self.lacking.items():
            if numbers:
                rows = f"Rows {listed(numbers, 10)} give" if numbers[1:] else f"Row {numbers[0]} gives"
                self.notes.insert(0, f"{rows} no {title}, so dealers will have to find it elsewhere.")
        if not self.problems and SPECIAL not in self.header.columns:
            self._refuse_unplaced_regions(entries)
        return entries

    def _is_remark(self, row: Row) -> bool:
        """A footnote, a subheading or a total. A town with no figures is no remark: it is a problem."""
        first, *others = filter(None, row.cells)
        if _SUMMARY.fullmatch(first):
            return True
        if any(split_number(row.cell(self.header.index(name))) for name in QUANTITIES):
            return False
        is_prose = len(first.split()) > 4 or ":" in first or re.match(r"[*†‡]|#(?![A-Z])|\(?[a-z][.)]?( |$)", first)
        if others:
            return bool(is_prose) and not special_winds.is_a_tag(first)
        return bool(is_prose) or "state" in self.header.columns or special_winds.is_mentioned(first)

    def _holds_states(self, index: int) -> bool:
        """For a column that is not used. Counties and towns share states' names, but not their codes."""
        cells = {row.cell(index) for row in self.rows if row.number not in self.remarks} - {""}
        is_headed = "state" in words(self.header.row.cell(index))
        return all(values.state_code(cell) and (is_headed or (len(cell) == 2 and cell.isupper())) for cell in cells)

    def _refuse_unplaced_regions(self, entries: list[Entry]) -> None:
        """A subheading, bold type or shading cannot be followed to the sites that it means."""
        is_placed = any(each.site.special_wind_region for each in entries)
        for row in self.lines:
            is_footnote = special_winds.footnote_marks([str(row)]) or row.number > max(
                (e.number for e in entries), default=0
            )
            if special_winds.is_affirmed(str(row)) and not (is_placed and (is_footnote or row in self.titles)):
                text = (
                    f"{quoted(str(row))} speaks of a special wind region, but it is not clear which sites are in it. "
                    f"{ADD_A_COLUMN}, or remove this row if it covers none."
                )
                self.problems.append(Problem(text, row.number))

    def _valid_site(self, row: Row) -> NamedSite | None:
        header, (site, errors) = self.header, self._site(row)
        try:
            site.full_clean(validate_unique=False, validate_constraints=False)
        except ValidationError as error:
            # One bad cell would otherwise be blamed again for all that follows from it.
            errors = errors or {name: texts[0] for name, texts in error.message_dict.items()}
        self.problems += [
            Problem(_NEEDED[name])
            if name in _NEEDED and name not in header.columns and not getattr(site, name)
            else header.problem(text, row.number, header.index(name))
            for name, text in errors.items()
            if text
        ]
        return None if errors else site

    def _site(self, row: Row) -> tuple[NamedSite, dict[str, str]]:
        """The row's site, and what is wrong with any of its cells."""
        header, (found, errors) = self.header, self._cells(row)
        self._place(row, found, errors)
        for name, value in self._implied(found).items():
            if value and found.setdefault(name, value) != value and name in ("speed_level", "snow_level"):
                errors[name] = f"The heading of the figures says that they are {value}."
        from_table = set(found)
        for name in (*_NEEDED, "snow_level", "source_url", "source_date", "checked_on"):
            if name in _QUALIFIES and _QUALIFIES[name] not in found:
                found.pop(name, None)
            elif (ours := self.given.get(name)) and found.setdefault(name, ours) != ours and name.endswith("_level"):
                errors[name] = f"The file gives the level as {found[name]}, but {ours} was chosen."
        errors |= self._overruled(found, from_table)
        is_by_category = {"risk", "rc"} & set(words(header.title(WIND))) and self.stated["speed_level"] != {"nominal"}
        if WIND in found and "speed_level" not in found and is_by_category:
            found["speed_level"] = "ultimate"
            self.notes.append("The wind speeds were taken as ultimate speeds, because they are given by Risk Category.")
        for name in ("name", "state", "source"):
            if not name_key(found.get(name, "")):
                errors.setdefault(name, f"The {name} is missing.")
        for name, title in ((WIND, "wind speed"), (SNOW, "snow load")):
            if name in header.columns and name not in found:
                self.lacking[title].append(str(row.number))
        return NamedSite(**found), errors

    def _overruled(self, found: Mapping[str, Any], from_table: set[str]) -> dict[str, str]:
        """Each chosen level or edition that a line contradicts. It is reported once, and not in every row."""
        errors = {}
        for name, stated in self.stated.items():
            if stated and name in found.keys() - from_table and found[name] not in stated:
                errors[name] = ""
                said, title = " and ".join(sorted(stated)).replace("asd", "ASD"), self.header.title(_QUALIFIES[name])
                text = f"The file speaks of {said} figures, but {found[name]} was chosen."
                self.problems.append(Problem(f"{text} Choose again, or say which in the heading {quoted(title)}."))
        return errors

    def _cells(self, row: Row) -> tuple[dict[str, Any], dict[str, str]]:
        """What the row's own cells give, and what is wrong with them, by field."""
        spare = [cell for index, cell in enumerate(row.cells) if index not in self.used]
        found: dict[str, Any] = {SPECIAL: any(special_winds.is_affirmed(c) or self._unmarked(c) != c for c in spare)}
        errors = {}
        for name, indexes in self.header.columns.items():
            text = row.cell(indexes[0])
            if name == "name" or name in QUANTITIES:
                bare = self._unmarked(special_winds.without_mention(text))
                text, found[SPECIAL] = bare, found[SPECIAL] or bare != text
                if "*" in text or "†" in text:
                    self.notes.append("Some cells have a footnote mark. Check whether it marks a special wind region.")
            try:
                if name == SPECIAL:
                    found[name] |= sum(values.is_special(row.cell(index)) for index in indexes) > 0
                elif values.is_empty(name, text):
                    continue
                elif name in QUANTITIES:
                    found[name] = values.read_quantity(name, text, partial(self._unit, name))
                else:
                    found[name] = values.read_detail(name, text)
            except FileError as error:
                self.problems += map(Problem, error.problems)
                errors[name] = ""
            except ValueError as error:
                errors[name] = str(error)
        return found, errors

    def _unmarked(self, text: str) -> str:
        return special_winds.without_marks(text, self.marks)

    def _unit(self, name: str) -> str:
        """A person's choice fills a gap, and never overrules a line such as "Snow loads in kPa"."""
        if name not in self.units:
            self.units[name] = headings.unit_in(self.header.title(name), name)[0]
        if not self.units[name]:
            chosen, title = self.given.get("snow_unit" if name == SNOW else "wind_unit"), self.header.title(name)
            if not chosen:
                raise FileError(f"The column {quoted(title)} has no unit. Say what it is, or put it in the heading.")
            self.units[name] = chosen
            spare = {cell for row in self.rows for i, cell in enumerate(row.cells) if i not in self.used}
            units = (cell for cell in spare if headings.unit_named(cell, name))
            stated = statements.units_in([*map(str, self.lines), *units], name)
            stated = statements.units_in_heading(title, name) or stated
            if stated and chosen not in stated:
                raise FileError(
                    f"The file speaks of {' and '.join(sorted(stated))}, but {chosen} was chosen for the column "
                    f"{quoted(title)}. Put the right unit in its heading."
                )
        return self.units[name]

    def _place(self, row: Row, found: dict[str, Any], errors: dict[str, str]) -> None:
        """Settles the name and the state. A state that was chosen never takes a row that the file puts in another."""
        written = found.get("name", "").rstrip("*†‡ ")
        name, code = values.split_state(written)
        if code and found.setdefault("state", code) != code:
            errors["state"] = f"This is {found['state']}, but the name says {code}. Correct one of them."
        is_county = headings.heading_words(self.header.title("name")) - {"name"} == {"county"}
        if name and is_county and not re.search(r"(?i)county|parish|borough|\bcity\b|\bco\b|,", written):
            name += " County"
        found["name"] = name
        if not name and special_winds.is_mentioned(str(row)):
            errors["name"] = f"This special wind region does not name its site. {ADD_A_COLUMN}, and remove this row."
        chosen = self.given.get("state")
        beside = next(filter(None, (values.state_code(row.cell(index)) for index in self.of_states)), "")
        if "state" not in found and chosen and (beside or self.state_above) not in ("", chosen):
            where = f"beside {beside}" if beside else f"under {self.state_above}"
            text = f"This site stands {where}, but {chosen} was chosen."
            errors.setdefault("state", f"{text} Give every row its state, in a column headed “State”.")
        self.state_above = values.state_code(row.cell(self.header.index("state"))) or self.state_above

    def _implied(self, found: Mapping[str, Any]) -> dict[str, Any]:
        """What the headings and the source's own words say."""
        header, source = self.header, found.get("source") or self.given.get("source", "")
        implied = {
            "speed_level": values.level_in(header.title(WIND), "nominal", "ultimate"),
            "snow_level": values.level_in(header.title(SNOW), "asd", "strength"),
            "edition": headings.edition_in(header.title(WIND)) or ("ASCE" in source and headings.edition_in(source)),
        }
        with suppress(ValueError):
            return implied | {"source_date": values.read_date("".join(_DATE_IN_SOURCE.findall(source)))}
        return implied
