"""What every sort of item can do."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, ClassVar, Self
from urllib.parse import urlencode

from apps.catalog.cache import Catalog
from apps.engine.model.inputs import Input, InputError, Job
from apps.engine.quantities.units import Units
from apps.jobs.outcomes import Outcome
from apps.jobs.report import Json
from apps.jobs.report.references import References
from apps.jobs.report.section import Section
from apps.jobs.report.sheets import Paper, conditions_of_use, construction_notes, sheet

ItemData = dict[str, Any]
# By title. Each is called with a width, and gives an SVG.
Drawings = dict[str, Callable[[float], str]]

# These belong to the whole project or report, and are never stored with an item.
NOT_STORED = ("basis", "units")


class Item(ABC):
    """One item, with the catalog and the units that it is read and worked in."""

    question: ClassVar[str]
    # What its data may hold beside `question`, `inputs` and `label`.
    extra_fields: ClassVar[tuple[str, ...]] = ()
    # The fingerprint of each set of data that it rests on beside the catalog's, by a name that can begin a sentence.
    other_data: ClassVar[Mapping[str, str]] = {}

    def __init__(self, data: Mapping[str, Any], catalog: Catalog, units: Units) -> None:
        self.data, self.catalog, self.units = data, catalog, units
        self.inputs: Mapping[str, Any] = data.get("inputs", {})

    def from_query(self, parameters: Mapping[str, str]) -> ItemData:
        """The part of an item's data that its page's address holds. It is the reverse of `to_query`."""
        return {"inputs": dict(parameters)}

    def to_query(self) -> dict[str, str]:
        """Its inputs as its page's address holds them."""
        return {**self.inputs, **({"units": "si"} if self.units == "si" else {})}

    @property
    @abstractmethod
    def title(self) -> str:
        """What it is, without the user's label."""

    @property
    @abstractmethod
    def declared(self) -> Mapping[str, Input]:
        """The inputs that it takes, by name."""

    @property
    @abstractmethod
    def page_url(self) -> str:
        """The page that shows its answer, with its inputs filled in."""

    @property
    @abstractmethod
    def takes_site_wind(self) -> bool:
        """Whether a site's wind can be applied to it."""

    @abstractmethod
    def read_job(self) -> Job:
        """Reads its inputs. Raises InputError with names such as `inputs.spacing` and `sides.0.length`."""

    @abstractmethod
    def work(self, *, record: bool = False) -> Outcome:
        """Works it out, with its steps if `record` is set. Raises InputError as `read_job` does."""

    @staticmethod
    @abstractmethod
    def section(outcome: Any, label: str, references: References, in_full: bool, /) -> Section:
        """Its part of a report, from what `work` gave."""

    @staticmethod
    def sheets(outcome: Any, content: Json, paper: Paper, /) -> list[Json]:
        """Its drawing sheets in a permit set, if it passes. `content` is its section's."""
        return [sheet("Notes", *construction_notes(content), *conditions_of_use(content), columns=3)]

    @staticmethod
    def drawings(outcome: Any, /) -> Drawings:
        """What can be drawn of it, if it passes. Nothing is drawn until it is called for."""
        return {}

    @staticmethod
    def figures(outcome: Any, /) -> dict[str, str]:
        """The few figures, by name, that show what a change of site does to an item that passes."""
        return {}

    @property
    def mark_letter(self) -> str:
        """What its footings' marks begin with, if it has any."""
        return ""

    def read(self) -> ItemData:
        """Checks the item and gives it in the form to store: each input as text with its unit, and no defaults.

        It then means the same in either system of units. Raises InputError with every problem at once.
        """
        errors: dict[str, list[str]] = {}
        if str(self.inputs.get("basis", "")).strip().lower() == "published":
            errors["inputs.basis"] = ["An item is always on the design basis. A report shows the published one too."]
        try:
            job = self.read_job()
        except InputError as error:
            errors = error.errors | errors
        if errors:
            raise InputError(errors)
        inputs = {
            name: field.with_unit(str(self.inputs[name]).strip(), job["units"]) if field.dimension else job[name]
            for name, field in self.declared.items()
            if name in self.inputs and name not in NOT_STORED
        }
        return {**self.data, "question": self.question, "inputs": inputs}

    @property
    def typed(self) -> dict[str, Any]:
        """Its inputs as the engine takes them."""
        return {"units": self.units, **self.inputs}

    def with_inputs(self, inputs: Mapping[str, Any]) -> Self:
        """The same item with other inputs."""
        return type(self)({**self.data, "inputs": inputs}, self.catalog, self.units)

    def under_code(self, adopted: str) -> Self:
        """The same item where a town has adopted this code, such as "2018 IRC".

        One that takes an edition takes the oldest year that is named, unless it was given an older one of its own.
        """
        years = [int(year) for year in re.findall(r"\b(?:19|20)\d\d\b", adopted)]
        if "code_edition" not in self.declared or not years or min(years) >= 2021:
            return self
        is_oldest = min(years) < 2018 or str(self.inputs.get("code_edition")) == "2015"
        return self.with_inputs({**self.inputs, "code_edition": "2015" if is_oldest else "2018"})

    def with_units(self, inputs: Mapping[str, str]) -> dict[str, str]:
        """Inputs from a form. Its fields show their units, so a bare number is given its field's."""
        declared = self.declared
        return {n: declared[n].with_unit(text, self.units) if n in declared else text for n, text in inputs.items()}

    def address(self, path: str, **more: str) -> str:
        """A page's path with this item's inputs as its query."""
        return f"{path}?{urlencode(more | self.to_query())}"


@contextmanager
def errors_under_inputs() -> Iterator[None]:
    """Renames the engine's errors to their place in an item's data."""
    try:
        yield
    except InputError as error:
        raise InputError({f"inputs.{name}": problems for name, problems in error.errors.items()}) from None
