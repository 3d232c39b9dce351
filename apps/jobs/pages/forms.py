"""A form for any set of declared inputs. The engine reads the values; this decides only what it is given."""

import secrets
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import TypeVar
from urllib.parse import urlencode

from apps.engine.model.inputs import Input, InputError
from apps.engine.quantities.parsing import QuantityError
from apps.engine.quantities.units import Units
from apps.jobs.pages import trial
from apps.jobs.pages.address import Address, query_string
from apps.jobs.pages.arrangement import Arrangement, arrange, first_fields
from apps.jobs.pages.controls import Control
from apps.jobs.pages.lengths import with_length_units
from apps.jobs.pages.site_choice import CLEARED, LOADS, SiteChoice
from apps.jobs.pages.wind_choice import NEEDED, infer_way, way_of
from apps.sites.shared_site import SITE_INPUTS, SITE_NAMES, is_for_a_fence_alone, shared_site

T = TypeVar("T")

_UNIT_SYSTEMS: dict[str, Units] = {"us": "us", "si": "si"}
_BOTH_BASES = "The answer here is on the design basis. The published one is under “For the engineer”, to compare."


def new_visit() -> str:
    """Tells one opening of a page from another. The page keeps it in its address, so Back returns to the same one."""
    return secrets.token_hex(4)


class JobForm:
    """Reads a job from an address, and gives the addresses that bring it back or carry it on.

    `fixed` is what the page itself took from the address, and is sent back in hidden fields. `own` is the same for
    fields that the page draws itself. `starter` is what a new job begins with, and `first` names the fields that
    come before the answer on a phone. Any of the site's inputs that are not declared are kept for other pages, and
    so are the job's inputs in `passing`.
    """

    def __init__(
        self,
        address: Address,
        declared: Mapping[str, Input],
        *,
        ways: Mapping[str, str] | None = None,
        fixed: Mapping[str, str] | None = None,
        own: Mapping[str, str] | None = None,
        starter: Mapping[str, str] | None = None,
        first: Sequence[str] | None = None,
        is_fence: bool = False,
        passing: Mapping[str, Input] | None = None,
    ) -> None:
        self.declared = {name: field for name, field in declared.items() if name not in ("basis", "units")}
        self.ways, self.fixed, self.own = ways or {}, dict(fixed or {}), dict(own or {})
        self._starter, self._first, self.is_fence = dict(starter or {}), first, is_fence
        self._passing = {name: field for name, field in (passing or {}).items() if name not in ("basis", "units")}
        self._known = SITE_INPUTS | self._passing | self.declared
        self.errors: dict[str, list[str]] = {}
        self.needs_wind = False
        self._without_site = False
        self.notices = [_BOTH_BASES] if address.choice("basis", ("design", "published")) == "published" else []
        # The project that the page was opened from, and the item in it that the answer is to be saved over.
        self.origin = {name: text[:40] for name in ("project", "item") if (text := address.text(name))}
        if self.origin.get("project", "").count(".") == 1:
            self.origin["project"] += f".{new_visit()}"
        self.is_borrowed = "item" in self.origin  # Whether its site is a project's, and so is never remembered.
        self.shows_steps = bool(address.choice("steps", ("open",)))

        self.units = _UNIT_SYSTEMS[address.choice("units", _UNIT_SYSTEMS) or "us"]
        # The form says which units its fields were showing. A link does not.
        shown = address.choice("units_shown", _UNIT_SYSTEMS)
        self.was_submitted = shown is not None
        typed_in = _UNIT_SYSTEMS[shown or self.units]
        names = dict.fromkeys((*self.declared, *self._known))
        texts = {name: text for name in names if (text := address.text(name))}
        texts, self.doubts = with_length_units(self._known, texts, typed_in, was_submitted=self.was_submitted)
        if typed_in != self.units:
            texts = {name: self._with_unit(name, text, typed_in) for name, text in texts.items()}
        is_new = not self.was_submitted and self._is_new(address.mentioned)
        self.examples = [name for name in self._starter if is_new and name not in texts]
        texts = {name: self._starter[name] for name in self.examples} | texts

        self.site = SiteChoice(address)
        texts = self._without_defaults(self.site.apply(texts, address.mentioned))
        self.texts = {name: texts[name] for name in self.declared if name in texts}
        self.kept = {name: self._with_unit(name, texts[name]) for name in texts if name not in self.declared}
        self.way = address.choice("wind", self.ways) or infer_way(self.ways, self.texts, self.declared)
        if (self.site.changed or not self.way) and "wind_speed" in self.site.figures and self.ways:
            self.way = "site"
        self.needs_redrawing = typed_in != self.units or self.site.changed
        # Which site the form was opened with, where that was not the remembered one. See site_memory.
        self.site_opened = address.text("site_opened")[:40]
        self.instead_of = self._own_values(trial.read_own_values(address.text(trial.PARAMETER)))

        address.refuse_the_rest(self.declared)
        self.address_problems = address.problems

    def _is_new(self, names: Collection[str]) -> bool:
        """A job is new while it has nothing but its site."""
        return all(name in SITE_NAMES for name in self.declared if name in names)

    def _own_values(self, own: dict[str, str]) -> dict[str, str]:
        """What the visitor's job has in place of a table's figure. It is empty once the two no longer differ."""
        if not (own and self._differences(own)):
            return {}
        if "question" in self.fixed:  # The way back may be to another of the page's questions.
            return own
        return {name: text for name, text in own.items() if name in self._known or (name == "wind" and self.ways)}

    def _differences(self, own: Mapping[str, str]) -> list[str]:
        here, units = self.inputs, self.units
        found = [
            trial.difference(field, here.get(name, ""), text, units)
            for name, text in own.items()
            if (field := self._known.get(name)) and not trial.is_same(field, here.get(name, ""), text, units)
        ]
        if self.way and own.get("wind") in self.ways and own["wind"] != self.way:
            found.append(f"Wind is given as “{self.way_label}” here, and as “{self.ways[own['wind']]}” in your job.")
        return found

    @property
    def differences(self) -> list[str]:
        """A sentence for each way in which a table's figure is not for the visitor's own job."""
        return self._differences(self.instead_of)

    @property
    def is_on_another_site(self) -> bool:
        """Whether a table's figure has taken the place of a site that the visitor gave."""
        return any(text and (name in SITE_NAMES or name == "wind") for name, text in self.instead_of.items())

    @property
    def own_job(self) -> dict[str, str]:
        """The parameters that lead from a table's figure back to the visitor's own job."""
        state = self.state | self.instead_of
        return {name: text for name, text in state.items() if name != trial.PARAMETER and (text or name in LOADS)}

    @property
    def _trial(self) -> dict[str, str]:
        return {trial.PARAMETER: urlencode(self.instead_of)} if self.instead_of else {}

    @property
    def inputs(self) -> dict[str, str]:
        """All that was typed, with its units, whether or not this page uses it."""
        return {name: self._with_unit(name, text) for name, text in self.texts.items()} | self.kept

    def _without_defaults(self, texts: Mapping[str, str]) -> dict[str, str]:
        """A browser sends every choice, touched or not, and the engine refuses those that it has no use for."""
        kept = {}
        for name, text in texts.items():
            field = self._known.get(name)
            if field and field.choices:
                with suppress(QuantityError):
                    text = field.read(text, self.units)
            if not (field and field.choices and text == field.default):
                kept[name] = text
        return kept

    def _with_unit(self, name: str, text: str, units: Units | None = None) -> str:
        return self._known[name].with_unit(text, units or self.units) if name in self._known else text

    def _is_chosen(self, name: str) -> bool:
        """Whether an input belongs to the chosen way of giving wind, or to none."""
        return self.way is None or name not in self.declared or way_of(self.declared[name]) in (None, self.way)

    @property
    def typed(self) -> dict[str, str]:
        """The inputs that the answer rests on, as the API would take them."""
        return {
            name: self._with_unit(name, text)
            for name, text in self.texts.items()
            if self._is_chosen(name) and not (self._without_site and way_of(self.declared[name]))
        } | self._unit_parameter

    @property
    def _unit_parameter(self) -> dict[str, str]:
        return {} if self.units == "us" else {"units": self.units}

    def answer(self, calculate: Callable[[dict[str, str]], T]) -> T | None:
        """What `calculate` makes of the inputs; or None, with the reasons in `errors` and `address_problems`."""
        needed = [self.declared[name] for name in NEEDED[self.way or "none"] if name in self.declared]
        missing = [field for field in needed if field.name not in self.texts]
        if self.way == "site" and "none" in self.ways and missing and missing[0] is needed[0]:
            # What can stand without wind is answered without it until the site is given. The answer says so.
            self._without_site = True
            found = self._calculate(calculate, [])
            if not self.needs_wind and "wind_speed" not in self.errors:
                return found
            self._without_site = False
        return self._calculate(calculate, missing)

    def _calculate(self, calculate: Callable[[dict[str, str]], T], missing: Sequence[Input]) -> T | None:
        self.errors = {field.name: [f"This is required. {field.hint}"] for field in missing}
        self.needs_wind = False
        # The engine would take an empty speed as no wind at all. A stand-in lets it find what else is wrong.
        stand_ins = {field.name: field.example or field.choices[0][0] for field in missing}
        try:
            found = calculate(self.typed | stand_ins)
        except InputError as error:
            self.errors |= {name: problems for name, problems in error.errors.items() if self._is_chosen(name)}
            self.needs_wind = not self.errors
            return None
        return None if missing or self.address_problems else found

    @property
    def set_aside(self) -> str:
        """What was typed for a way of giving wind that is not the chosen one."""
        return self._listed({name: text for name, text in self.texts.items() if not self._is_chosen(name)})

    @property
    def loads_kept(self) -> str:
        """The site's loads that this page has no use for. They are named, so that nobody takes them as checked."""
        typed = {name: text for name, text in self.kept.items() if text != self.site.figures.get(name)}
        return self._listed({name: text for name, text in typed.items() if name in LOADS})

    def _listed(self, texts: Mapping[str, str]) -> str:
        return "; ".join(f"{self._known[name].label}: {self._with_unit(name, text)}" for name, text in texts.items())

    @property
    def way_label(self) -> str:
        return self.ways[self.way] if self.way else ""

    @property
    def site_loads(self) -> list[str]:
        """The loads that this form takes and a named site could give."""
        return [name for name in LOADS if name in self.declared]

    @property
    def may_take_lower_speed(self) -> bool:
        """Whether to offer the picked site's Risk Category I speed. It is for a fence alone."""
        has_one = self.site.picked and self.site.is_lower_speed(self.site.picked.category_i_wind_speed)
        return bool(has_one) and self.is_fence and "wind_speed" in self.declared

    @property
    def follows_site(self) -> bool:
        """Whether the picked site's figures are still the ones in use."""
        figures = self.site.figures
        if self.site.picked and self.may_take_lower_speed and is_for_a_fence_alone(self.texts):
            figures = self.site.picked.figures("fence", "I")
        wanted = self._without_defaults(figures)
        names = [name for load in self.site_loads for name in LOADS[load] if name in self.declared and name in figures]
        return all(self._is_chosen(name) and self.texts.get(name) == wanted.get(name) for name in names)

    @cached_property
    def site_parameters(self) -> dict[str, str]:
        """The parameters that take the site on to any other page. A table's figure never goes along."""
        texts = {name: text for name, text in (self.inputs | self.instead_of).items() if text}
        site = shared_site(texts)
        if self.site.picked:
            if self.site.is_lower_speed(texts.get("wind_speed")):
                site["wind_speed"] = self.site.picked.wind_speed
            # An empty load keeps the town from filling in one that was cleared.
            site |= {load: "" for load in LOADS if load in self.site.figures and load not in texts}
            site["site"] = self.site.key
        elif self.site.is_cleared and not site:  # Where no cookie says so, this keeps the home site from returning.
            site["site"] = ""
        project = {name: text for name, text in self.origin.items() if name == "project"}
        return site | self._unit_parameter | project

    def carried(self, names: Collection[str], ways: Collection[str], *, as_own: bool = False) -> dict[str, str]:
        """The parameters that take the site, and what else was typed, on to a form with these inputs and ways.

        A table's figure goes along with its notice, unless `as_own` asks for the visitor's own job.
        """
        own = self.instead_of if as_own else {}
        texts = self.texts | {name: text for name, text in self.kept.items() if name in self._passing} | own
        carried = {name: text for name, text in texts.items() if name in names and text}
        # A Risk Category I speed never travels without its category.
        if is_for_a_fence_alone(texts) and not {"wind_speed", "risk_category"}.issubset(names):
            carried = {name: text for name, text in carried.items() if name not in ("wind_speed", "risk_category")}
        if (way := own.get("wind") or self._way_to_carry) and way in ways:
            carried["wind"] = way
        carried |= {} if as_own or not names else self._trial
        return carried | {name: text for name, text in self.site_parameters.items() if name not in carried}

    @property
    def _way_to_carry(self) -> str | None:
        """The way of giving wind, where the next page could not tell it from the inputs."""
        return "pressure" if "wind_load" in self.kept else self.way if self.set_aside else None

    @property
    def waiting_for_wind(self) -> dict[str, str]:
        """An item's own inputs, such as its deck's height, that will matter once its project has a wind speed."""
        used = self.typed.keys() - {"base_height"}  # A product that takes no wind drops it from its own inputs.
        own = {name: text for name, text in self.texts.items() if way_of(self.declared[name]) == "site"}
        return {name: self._with_unit(name, own[name]) for name in own if name not in used and name not in SITE_NAMES}

    @property
    def state(self) -> dict[str, str]:
        """The parameters of an address that brings this form back."""
        state = self.fixed | self.own | self.texts | self.kept | self._unit_parameter | self.origin | self._trial
        if self.site.picked:
            state["site"] = self.site.key
        elif self.site_parameters.get("site") == "":
            state["site"] = ""
        # An empty parameter keeps the starter or the site from filling in a field that was cleared.
        refilled = [name for name in LOADS if name in self.site.figures]
        refilled += self._starter if self._is_new(self.texts) else ()
        state |= {name: "" for name in refilled if name not in state}
        return state | ({"wind": self.way} if self.way else {})

    def query_with(self, changes: Mapping[str, str]) -> str:
        """The query string of this form after a one-tap change."""
        state = self.state
        if "site" in changes:
            state["site_shown"] = self.site.key
        return query_string(state | dict(changes))

    @property
    def hidden(self) -> dict[str, str]:
        """What the form sends back without showing it."""
        hidden = self.fixed | self.origin | self.kept | self._trial | {"units_shown": self.units}
        hidden |= {"site_opened": self.site_opened} if self.site_opened else {}
        hidden |= {"site": self.site.key if self.site.picked else "", "site_shown": self.site.key}
        hidden |= {CLEARED: "true"} if self.site.is_cleared else {}
        return hidden | ({"steps": "open"} if self.shows_steps else {})

    def _control(self, name: str) -> Control:
        field = self.declared[name]
        way = way_of(field) if self.ways else None
        return Control(field, self.texts.get(name, ""), self.units, self.errors.get(name, []), way)

    @property
    def controls(self) -> list[Control]:
        return [self._control(name) for name in self.declared]

    @property
    def controls_in_error(self) -> list[Control]:
        return [self._control(name) for name in self.declared if name in self.errors]

    @property
    def arrangement(self) -> Arrangement:
        return arrange(self.controls, self._first or first_fields(self.declared, self.is_fence))

    @property
    def has_mistakes(self) -> bool:
        return bool(self.address_problems) or any(control.is_wrong for control in self.controls_in_error)


def usual_values(fields: Iterable[Input]) -> dict[str, str]:
    """What a new form holds: the usual value of each input that is required."""
    return {field.name: field.example for field in fields if field.required and field.example}
