"""The form of a table or a comparison. It holds the visitor's whole job, and knows how much of it the table has."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from django.urls import reverse

from apps.calculations.pages.links import taken
from apps.calculations.tables.axes import settings_of, size_input, stepped_by
from apps.calculations.tables.cells import ProductCell
from apps.engine.model.jobs import declared_inputs
from apps.engine.model.system import Kind
from apps.jobs.pages.address import Address, link
from apps.jobs.pages.forms import JobForm
from apps.jobs.pages.trial import in_place_of
from apps.jobs.pages.wind_choice import way_of, ways_of_giving

_TABLE_OF_A_WAY = {"site": "speed", "pressure": "pressure"}
_LOAD_OF_A_WAY = {"site": "wind_speed", "pressure": "wind_load"}


def table_for(address: Address, offered: Sequence[str]) -> str:
    """The table that an address names, or else the one that has its job's wind."""
    way = address.peek("wind") or ("pressure" if address.has("wind_load") else "site")
    suited = _TABLE_OF_A_WAY[way] if address.has(_LOAD_OF_A_WAY.get(way, "")) else "rating" if way == "none" else ""
    return address.choice("by", offered) or (suited if suited in offered else offered[0])


class TableForm(JobForm):
    """A comparison has products in place of sizes and spacings, so it takes the usual size if it is given none."""

    def __init__(self, address: Address, kind: Kind, fixed: Mapping[str, str], *, is_comparison: bool = False) -> None:
        self.kind, self.by, self._job = kind, fixed["by"], declared_inputs(kind, "selector")
        stepped = [n for n in stepped_by(kind, self.by) if not (is_comparison and self.by == "load" and n == "spacing")]
        settings = settings_of(kind, self.by)
        fields = {name: settings.get(name, field) for name, field in self._job.items() if name in (*settings, *stepped)}
        if size := size_input(kind):
            fields[size.name] = replace(size, required=False, default=size.example if is_comparison else None)
        way = address.choice("wind", ways_of_giving(kind, "selector"))
        passing = {name: field for name, field in self._job.items() if name not in fields}
        first = [size.name, "length" if kind.in_ground else "base_height", *stepped] if size else ["angle", *stepped]
        fixed = {**fixed, "wind": way} if way else fixed
        super().__init__(address, fields, fixed=fixed, first=first, is_fence=kind.in_ground, passing=passing)
        self._job_way = way or ("pressure" if "wind_load" in self.inputs else "site")

    @property
    def _way_to_carry(self) -> str | None:
        ways = {way_of(field) for name, field in self._job.items() if name in self.inputs} - {None}
        return self._job_way if ways - {self._job_way} else None

    @property
    def _wind_in_use(self) -> str:
        """The way that the job's own answer has wind, if it has any."""
        return self._job_way if _LOAD_OF_A_WAY.get(self._job_way) in self._job.keys() & self.inputs.keys() else ""

    @property
    def left_out(self) -> str:
        """The inputs that the job's own answer rests on, and that this table cannot have."""
        # A table of allowable pressures answers for any pressure.
        used = {None, self._wind_in_use} - {"pressure" if self.by == "spacing" else ""}
        names = [name for name, field in self._job.items() if name not in self.declared and way_of(field) in used]
        inputs = self.inputs
        return self._listed(
            {name: inputs[name] for name in names if name in inputs and name not in ("spacing", "length")}
        )

    @property
    def loads_kept(self) -> str:
        """A load that the table leaves out is named beside its title."""
        return "" if self.left_out else super().loads_kept

    @property
    def has_whole_job(self) -> bool:
        """Whether a cell can be the job's own."""
        has_its_wind = self.by not in _TABLE_OF_A_WAY.values() or _TABLE_OF_A_WAY.get(self._wind_in_use) == self.by
        size = size_input(self.kind)
        return has_its_wind and not self.left_out and (not size or size.name in self.texts)

    @property
    def question(self) -> str:
        """What the job itself asks of a product."""
        return "check" if "spacing" in self.inputs else "allowable-span"

    def address_of(self, cell: ProductCell) -> str:
        """A cell's look-up. Where that is not for the visitor's job it says so, and keeps the way back."""
        entry, question = cell.result.entry, cell.answer.question
        declared, ways = declared_inputs(entry.system.kind, question), ways_of_giving(entry.system.kind, question)
        tried = {name: str(text) for name, text in cell.typed.items()}
        way = "site" if "wind_speed" in tried else "pressure" if "wind_load" in tried else "none"
        job = taken(self, declared, ways)
        is_clear = {way_of(declared[name]) for name in job if name in declared} <= {None, way}
        own_way = "none" if self._job_way == "none" else self._wind_in_use
        page = {"question": self.question, "wind": self._way_to_carry or own_way}
        page |= {"spacing": self.inputs["spacing"]} if "spacing" in self.inputs else {}
        has_other_wind = question != "allowable-wind-load" and own_way not in ("", way)
        trial = in_place_of(self.inputs, tried, declared, self.units, page, differs=has_other_wind)
        job.pop("wind", None)
        chosen = {"wind": way} if way in ways and not is_clear else {}
        return link(reverse("product", args=[entry.slug]), {"question": question} | job | tried | chosen | trial)
