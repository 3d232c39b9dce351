"""Reads the rows under one header as SKUs. What is in doubt is a problem, never a guess."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from difflib import get_close_matches
from functools import partial
from typing import TypeVar

from apps.common.spreadsheets.cells import Row, Sheet
from apps.common.spreadsheets.formulas import formula_problem
from apps.common.spreadsheets.numbers import is_blank, marks_shown
from apps.common.spreadsheets.problems import EXTRA_CELLS, Problem, listed, quoted
from apps.engine.quantities.units import FOOT
from apps.orders.goods import OF_STEEL, OF_WOOD
from apps.orders.models import RATINGS, Sku
from apps.orders.prices import values
from apps.orders.prices.columns import Header
from apps.orders.prices.values import key
from apps.orders.sales import LUMBER, SALES

T = TypeVar("T")

_RATED = {sale.code for sale in SALES.values() if sale.is_rated}
_GOOD_GRADES = re.compile(r"(no)?[12](prime|dense|btr|better|andbetter|orbetter|andbtr)*|ss|dss|selectstructural")
_WITH_ITS_LENGTH = re.compile(r"([0-9]+x[0-9]+)x([0-9]+)(?:ft)?")


class Known:
    """The parts that a row may name: those of the blank sheet, and those on the price list already."""

    def __init__(self, skus: Iterable[Sku], product_names: Mapping[str, str]) -> None:
        self.by_part: dict[str, list[Sku]] = {}
        for sku in skus:
            self.by_part.setdefault(sku.part, []).append(sku)
        # A code from the engineering list stands for what it is sold as.
        self.parts = {key(part): sale.code for part, sale in SALES.items() if sale.code in self.by_part}
        self.parts |= {key(part): part for part in self.by_part}
        slugs = {sku.product for skus in self.by_part.values() for sku in skus}
        self.products = {key(name): slug for slug, name in product_names.items()} | {key(slug): slug for slug in slugs}
        self.sizes = {
            (sku.part, sku.product, key(sku.size)): sku.size for skus in self.by_part.values() for sku in skus
        }


class TableReader:
    """Once `skus` has run, `problems` has all that is wrong, and `remarks` the rows that each remark is true of."""

    row: Row  # The one that is being read.

    def __init__(self, sheet: Sheet, header: Header, known: Known) -> None:
        self.rows, self.header, self.known = sheet.rows[header.end :], header, known
        self.problems: list[Problem] = header.doubts()
        self.remarks: dict[str, list[int]] = {}
        cells = (row.cell(header.index(field)) for row in self.rows for field in ("price", "length", *RATINGS))
        self.marks = marks_shown(filter(None, map(values.number_in, cells)))
        usual = Counter(row.width for row in self.rows).most_common(1)
        self.widest = (
            max([header.row.width, *(width for width, count in usual if count > 1)]) if sheet.separator else None
        )

    def skus(self) -> Iterator[tuple[int, Sku]]:
        """Each row that has a SKU or a price, with its number."""
        for row in self.rows:
            self.row = row
            is_filled = self._text("number") or self._text("price")
            is_total = not self._text("number") and key(next(filter(None, self.row.cells))) in ("total", "totals")
            is_heading = len(row.cells) == 1 and not self._text("price")
            if is_filled and not (is_total or is_heading) and self.row.cells != self.header.row.cells:
                before = len(self.problems)
                if (sku := self._sku()) and len(self.problems) == before:
                    yield self.row.number, sku

    def _text(self, field: str) -> str:
        text = self.row.cell(self.header.index(field))
        return "" if not formula_problem(text) and is_blank(text) else text

    def _refuse(self, field: str, text: str) -> None:
        self.problems.append(self.header.problem(text, self.row.number, field))

    def _remark(self, text: str) -> None:
        self.remarks.setdefault(text, []).append(self.row.number)

    def _read(self, field: str, read: Callable[[str], T], missing: str = "") -> T | None:
        """`missing` is the problem with an empty cell, if it is one."""
        text = self._text(field)
        try:
            if problem := formula_problem(text) or (not text and missing):
                raise ValueError(problem)
            return read(text) if text else None
        except ValueError as error:
            self._refuse(field, str(error))
            return None

    def _sku(self) -> Sku | None:
        if self.widest and (self.row.beyond(self.header.row) or self.row.width > self.widest):
            self._refuse("", EXTRA_CELLS)
            return None
        sku = Sku(part=self._read("part", self._part, "Give its part code, as the blank sheet has it.") or "")
        self._read_offer(sku)
        if not sku.part:
            return None
        like = self.known.by_part[sku.part]
        if products := sorted({each.product for each in like} - {""}):
            choices = f"Give one of these products: {listed(products, 12)}."
            sku.product = self._read("product", lambda text: self._product(text, products, choices), choices) or ""
            like = [each for each in like if each.product == sku.product]
        if like:
            self._read_shelf(sku, like)
        self._read_ratings(sku)
        return sku

    def _part(self, text: str) -> str:
        if part := self.known.parts.get(key(text)):
            return part
        near = get_close_matches(text.lower(), self.known.by_part, 1, 0.8)
        advice = f"Did you mean {quoted(near[0])}?" if near else "Take the codes from the blank sheet."
        raise ValueError(f"{quoted(text)} is not the code of a part that the catalog can order. {advice}")

    def _product(self, text: str, products: list[str], choices: str) -> str:
        if (slug := self.known.products.get(key(text), "")) not in products:
            raise ValueError(f"{quoted(text)} has no such part. {choices}")
        return slug

    def _read_offer(self, sku: Sku) -> None:
        """Its number, and what it costs for how many."""
        unnamed = "A connector needs a SKU, to say whose ratings these are." if sku.part in _RATED else ""
        sku.number = self._read("number", _short, unnamed) or ""
        if not values.is_to_ask(self._text("price")):
            price = self._read("price", lambda text: values.price(text, self.marks))
            sku.price = price or None
            if price == 0:
                self._remark("A price of zero was stored as no price")
        boxed = any(each.pack > 1 for each in self.known.by_part.get(sku.part, ()))
        unsaid = "Give how many pieces the price is for, such as 1 or 100." if boxed else ""
        sku.pack = self._read("pack", lambda text: values.pack(text, self.marks), unsaid) or 1
        if (per := self._text("per")) and not values.is_by_the_pack(per):
            self._refuse("per", f"A price per {quoted(per)} cannot be used. Give the price of one piece or one pack.")

    def _read_shelf(self, sku: Sku, like: list[Sku]) -> None:
        """A cell that the blank sheet fills for this part must be filled."""
        sku.size = (
            self._read("size", str, _needed(like, "size", f"Give its size, such as {quoted(like[0].size)}.")) or ""
        )
        if sku.part == LUMBER.code and (long := _WITH_ITS_LENGTH.fullmatch(key(sku.size))):
            sku.size, sku.length = long[1], float(long[2]) * FOOT
        if (size := self.known.sizes.get((sku.part, sku.product, key(sku.size)))) is not None:
            sku.size = size
        elif sku.size and not any(each.size for each in like):
            self._refuse("size", "This part has no size to choose by. Leave the cell empty.")
        elif sku.size:
            self._remark("The size is not on the blank sheet, so only a job that asks for just that size will use it")
        about = "Give the species that its ratings are for." if sku.part in _RATED else "Give its species."
        if any(each.species or each.treatment in OF_WOOD for each in like):
            sku.species = self._read("species", values.species, _needed(like, "species", about)) or ""
        if least := next((each.treatment for each in like if each.treatment), ""):
            scale = OF_WOOD if least in OF_WOOD else OF_STEEL
            try:
                sku.treatment = values.treatment(self._text("treatment"), scale)
            except ValueError as error:
                self._refuse("treatment", str(error))
        if any(each.length for each in like):
            self._read_length(sku, "" if sku.length else _needed(like, "length", "Give its length, such as 12 ft."))
        if sku.part == LUMBER.code and (grade := self._text("grade")) and not _GOOD_GRADES.fullmatch(key(grade)):
            self._refuse("grade", f"The designs need No. 2 or better, which {quoted(grade)} is not known to be.")

    def _read_length(self, sku: Sku, missing: str) -> None:
        unit = self.header.unit("length", "length")
        length = self._read("length", lambda text: values.length(text, unit, self.marks), missing)
        if length and sku.length and length != sku.length:
            self._refuse("length", "This is not the length that ends its size. Correct one of them.")
        sku.length = length or sku.length

    def _read_ratings(self, sku: Sku) -> None:
        for way in RATINGS:
            read = partial(values.rating, unit=self.header.unit(way, "force"), marks=self.marks)
            setattr(sku, way, self._read(way, read) or None)
            if getattr(sku, way) and sku.part not in _RATED:
                self._refuse(way, "Only a connector has ratings. Check that this row's cells are in their columns.")
        if sku.part in _RATED and not any(sku.ratings):
            self._remark("A connector has no ratings, so it will never be offered")


def _needed(like: list[Sku], field: str, problem: str) -> str:
    return problem if all(getattr(each, field) for each in like) else ""


def _short(number: str) -> str:
    if len(number) > (most := 60):
        raise ValueError(f"A SKU has up to {most} characters.")
    if re.fullmatch(r"[0-9](\.[0-9]+)?[eE]\+[0-9]+", number):
        raise ValueError(f"A spreadsheet has rounded this SKU to {quoted(number)}. Format the column as text.")
    return str(number)
