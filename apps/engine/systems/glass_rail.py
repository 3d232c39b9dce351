"""A glass guardrail: tested rails and brackets, rated glass, and a wood post by the NDS."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import cast

from apps.engine.model.lab import LabResults, Loading
from apps.engine.model.loads import Reactions, Wind
from apps.engine.model.materials import Material, Part, Role
from apps.engine.model.results import Answer, Figure, Instruction, Note
from apps.engine.model.specs import Spec
from apps.engine.model.system import LINEAR, Growth, Rule, post_spacing_words, wind_reaction
from apps.engine.quantities.formatting import whole, write_length
from apps.engine.quantities.tolerances import METRIC_LOAD
from apps.engine.quantities.units import (
    FORCE,
    MOMENT,
    NUMBER,
    PRESSURE,
    Force,
    Length,
    Moment,
    Number,
    Pressure,
    Stress,
)
from apps.engine.standards import beams, ibc
from apps.engine.standards.nds2018 import sawn
from apps.engine.systems.guardrail import Guardrail, GuardrailInputs, guard_reaction, openings, post_fixing, uncovered
from apps.engine.working.recording import Measure, compare, given, reusable, say, unrecorded

_RAILS = Part("glass-rail-pair", Role.RAIL, "pair")
_PANEL = Part("glass-panel", Role.INFILL)

_GUARD_LOAD = "IRC 2021 Table R301.5"
_SAFETY_GLASS = (
    "Each pane must carry a safety-glazing label for 16 CFR 1201 Category II or ANSI Z97.1 Class A (IRC 2021 R308.4.4)."
)
_NOT_CHECKED = Note(
    "glass_not_checked",
    "The source does not check the glass under the code's 50 lb infill load, or how it is held in the rails. "
    "Both are left to others.",
    "caution",
)
_NO_WIND = Note(
    "no_wind", "No wind was given, so only guard loads are checked. Wind often governs a glass rail.", "caution"
)


@dataclass(frozen=True, eq=False)
class Panel:
    rail_height: Length
    loaded_height: Length  # What the rails and brackets carry.
    glass_rating: Pressure


@dataclass(frozen=True, eq=False)
class WoodPost:
    name: str
    size: Length
    bending_strength: Stress
    load_duration_factor: Number
    wind_moment_cap: Moment  # The source's own limit, kept where it is the more cautious.
    compression_strength: Stress
    minimum_modulus: Stress
    wet_service_factor: Number
    temperature_factor: Number
    column_size: Length
    column_length: Length
    bending_note: str = ""  # Why bending leaves out the two factors that compression takes.


@dataclass(frozen=True, eq=False, kw_only=True)
class Rail(Spec):
    max_spacing: Length
    glass: str
    panels: tuple[Panel, ...]
    post: WoodPost
    brackets_per_test: Number
    bracket_proof_load: Force
    top_rail_stated_load: Force
    # The moments that broke the weakest rails in the tests that came with that statement. Weaker rails void it.
    top_rail_moment_when_stated: Moment = 5390.0
    bottom_rail_moment_when_stated: Moment = 7224.0
    rail_fixing: str = "Fix each bracket and foot block with the screws that the evaluation report names."
    # How a source may read the rail tests otherwise than the lab ran them.
    assumed_loading: Loading | None = None
    moment_rounded_to: Moment | None = None
    top_rail_ignored_load: Force | None = None
    bottom_rail_ignored_load: Force | None = None
    top_rail: LabResults
    bottom_rail: LabResults
    bracket: LabResults

    def panel(self, job: GuardrailInputs) -> Panel:
        return min(self.panels, key=lambda panel: abs(panel.rail_height - job["height"]))


@reusable
def rail_capacity(rail: Rail, tests: LabResults, ignored_load: float | None) -> float:
    span, loading = tests.arrangement()
    weakest = tests.weakest(ignored_load)
    title = f"Least ultimate load of {len(tests.specimens)} specimens: specimen {weakest.label}"
    if weakest is not tests.weakest():
        title = f"Ultimate load that the source takes: specimen {weakest.label}"
    load = ibc.tested_capacity(P_u=given("P_u", title, weakest.ultimate_load, FORCE, tests.report))
    moment = beams.TEST_MOMENT[rail.assumed_loading or loading](P=load, L=span)
    if step := rail.moment_rounded_to:
        return given("M", "Rounded as the source does", whole(moment / step, "nearest") * step, MOMENT)
    return moment


@reusable
def bracket_capacity(rail: Rail) -> float:
    held = given("P", "Load held in the proof test", rail.bracket.weakest().ultimate_load, FORCE, rail.bracket.report)
    each = min(beams.share(P=held, n=rail.brackets_per_test), rail.bracket_proof_load)
    return ibc.tested_capacity(P_u=given("P_u", "Credited to one bracket, up to the test's target", each, FORCE))


@reusable
def post_capacity(post: WoodPost) -> float:
    if post.bending_note:
        say(post.bending_note)
    stress = sawn.adjusted_bending(F_b=post.bending_strength, C_D=post.load_duration_factor, C_M=1, C_F=1, C_i=1, C_r=1)
    return beams.moment_capacity(F_b=stress, S=sawn.section_modulus(b=post.size, d=post.size))


@reusable
def post_axial_capacity(post: WoodPost) -> float:
    modulus = sawn.in_service(F=post.minimum_modulus, C_M=post.wet_service_factor, C_t=post.temperature_factor)
    crushing = sawn.in_service(F=post.compression_strength, C_M=post.wet_service_factor, C_t=post.temperature_factor)
    stress = sawn.column_stress(crushing, modulus, post.column_length, post.column_size)
    return sawn.axial_capacity(F_c_prime=stress, b=post.column_size, d=post.column_size)


@unrecorded
@reusable
def _weakened(rail: Rail) -> list[str]:
    """The rails whose tests are weaker than those behind the source's word on the assembly, with how much is left."""
    found = []
    for name, tests, stated in (
        ("top", rail.top_rail, rail.top_rail_moment_when_stated),
        ("bottom", rail.bottom_rail, rail.bottom_rail_moment_when_stated),
    ):
        span, loading = tests.arrangement()
        moment = beams.TEST_MOMENT[loading](P=tests.weakest().ultimate_load, L=span)
        if moment * METRIC_LOAD < stated:
            left = whole(100 * moment / stated, "down")
            found.append(f"the weakest {name} rail in lab report {tests.report} has {left}% of that strength")
    return found


def _on_one_rail(rail: Rail, job: GuardrailInputs, wind: Wind) -> float:
    return beams.line_load(p=wind.on_infill, b=beams.half_width(h=rail.panel(job).loaded_height))


def glass(rail: Rail, job: GuardrailInputs, span: float, wind: Wind) -> Measure:
    rating = given("p_a", "Rating from the source's analysis of the glass", rail.panel(job).glass_rating, PRESSURE)
    return compare("Pressure, ASD level", wind.on_infill, rating, PRESSURE)


def top_rail(rail: Rail, job: GuardrailInputs, span: float, wind: Wind) -> Measure:
    capacity = rail_capacity(rail, rail.top_rail, rail.top_rail_ignored_load)
    return compare("Moment", beams.uniform_moment(w=_on_one_rail(rail, job, wind), L=span), capacity, MOMENT)


def bottom_rail(rail: Rail, job: GuardrailInputs, span: float, wind: Wind) -> Measure:
    capacity = rail_capacity(rail, rail.bottom_rail, rail.bottom_rail_ignored_load)
    return compare("Moment", beams.uniform_moment(w=_on_one_rail(rail, job, wind), L=span), capacity, MOMENT)


def bracket(rail: Rail, job: GuardrailInputs, span: float, wind: Wind) -> Measure:
    capacity = bracket_capacity(rail)
    return compare("Shear", beams.uniform_reaction(w=_on_one_rail(rail, job, wind), L=span), capacity, FORCE)


def post(rail: Rail, job: GuardrailInputs, span: float, wind: Wind) -> Measure:
    height = rail.panel(job).rail_height
    capacity = min(post_capacity(rail.post), rail.post.wind_moment_cap)
    given("M_a", "Allowable moment under wind, no more than the source takes", capacity, MOMENT)
    return compare("Moment", wind_reaction(height, span, wind).moment, capacity, MOMENT)


def post_guard(rail: Rail, job: GuardrailInputs, span: float, wind: Wind) -> Measure:
    capacity = post_capacity(rail.post)
    return compare("Moment", guard_reaction(ibc.GUARD_POINT_LOAD, rail.panel(job).rail_height).moment, capacity, MOMENT)


def bracket_guard(rail: Rail, job: GuardrailInputs, span: float, wind: Wind) -> Measure:
    return compare("Guard load at one bracket", ibc.GUARD_POINT_LOAD, bracket_capacity(rail), FORCE)


def top_rail_guard(rail: Rail, job: GuardrailInputs, span: float, wind: Wind) -> Measure:
    stated = given("P_a", "Load that the source says the assembly carries", rail.top_rail_stated_load, FORCE)
    say("This is the source's word, and is not calculated here. See the open point.")
    return unrecorded(compare)("Guard load at midspan", ibc.GUARD_POINT_LOAD, stated, FORCE)


def bare_top_rail(rail: Rail, job: GuardrailInputs, span: float, wind: Wind) -> Measure:
    say("The source's word on the assembly has lapsed, so the top rail carries the load alone.")
    capacity = rail_capacity(rail, rail.top_rail, rail.top_rail_ignored_load)
    return compare("Moment", beams.centre_point_moment(P=ibc.GUARD_POINT_LOAD, L=span), capacity, MOMENT)


_guard_rule = partial(Rule, clause=_GUARD_LOAD, by_span=False, by_wind=False)
_RULES: tuple[Rule[Rail], ...] = (
    Rule("glass", "Glass", "Analysis in the source", glass, growth=Growth(wind=1), by_span=False),
    Rule("top_rail", "Top rail bending", "IBC 2021 1709.3.1", top_rail, growth=Growth(span=2, wind=1)),
    Rule("bottom_rail", "Bottom rail bending", "IBC 2021 1709.3.1", bottom_rail, growth=Growth(span=2, wind=1)),
    Rule("bracket", "Rail bracket", "IBC 2021 1709.3.1", bracket, growth=LINEAR),
    Rule("post", "Post bending", "NDS 2018 3.3", post, "post", LINEAR),
    _guard_rule("post_guard", "Post under guard load", measure=post_guard, part="post"),
    _guard_rule("bracket_guard", "Bracket under guard load", measure=bracket_guard, pass_fail=True),
)
_top_rail_rule = partial(_guard_rule, "top_rail_guard", "Top rail under guard load")
_AS_STATED = (*_RULES, _top_rail_rule(measure=top_rail_guard, pass_fail=True, is_stated=True))
_AS_TESTED = (*_RULES, _top_rail_rule(measure=bare_top_rail, growth=Growth(span=1), by_span=True))


class GlassRail(Guardrail[Rail]):
    key = "glass_rail"
    title = "Glass guardrail on wood posts"
    spec_type = Rail
    reports = {"post_axial_capacity": FORCE, "bare_top_rail_ratio": NUMBER}

    def rules(self, spec: Rail, job: GuardrailInputs) -> Sequence[Rule[Rail]]:
        return _AS_TESTED if _weakened(spec) else _AS_STATED

    def lapsed(self, spec: Rail) -> list[Note]:
        if not (weakened := _weakened(spec)):
            return []
        text = (
            "The source's word that the top rail carries the guard load no longer counts. It was given for stronger "
            f"rails, and {' and '.join(weakened)}. The top rail is checked by itself instead."
        )
        return [Note("statement_lapsed", text, "caution")]

    def rated_span(self, spec: Rail, job: GuardrailInputs) -> float:
        return spec.max_spacing

    def gaps(self, spec: Rail, job: GuardrailInputs) -> list[Note]:
        # These checks have no 50 plf guard load, so they cannot serve the IBC.
        return uncovered(job, (("IRC", panel.rail_height) for panel in spec.panels))

    def limits(self, spec: Rail) -> list[Figure]:
        heights = [Figure(f"height_{p.rail_height:g}", "Height covered", p.rail_height) for p in spec.panels]
        return [Figure("max_spacing", "Largest post spacing", spec.max_spacing, rounding="down"), *heights]

    def trial_jobs(self, spec: Rail) -> list[dict[str, str]]:
        return [{"height": f"{p.rail_height} in", "wind_load": "15 psf"} for p in spec.panels]

    def notes(self, spec: Rail, answer: Answer) -> list[Note]:
        return [_NOT_CHECKED] if answer.load else [_NO_WIND, _NOT_CHECKED]

    def figures(self, spec: Rail, answer: Answer) -> list[Figure]:
        say("Post in compression, for information", "heading", "NDS 2018 3.7.1")
        axial = post_axial_capacity(spec.post)
        figures = [Figure("post_axial_capacity", "Axial capacity of the post", axial, FORCE, "down")]
        if _weakened(spec):  # The bare rail is then a check, and there is no open point.
            return figures
        say("Bare top rail under guard load, for information", "heading", _GUARD_LOAD)
        capacity = rail_capacity(spec, spec.top_rail, spec.top_rail_ignored_load)
        span = answer.widest_bay or answer.span or spec.max_spacing
        bare = beams.centre_point_moment(P=ibc.GUARD_POINT_LOAD, L=span) / capacity
        given("r", "Ratio of the rail alone, without the assembly's help", bare, NUMBER, rounding="up")
        return [
            *figures,
            Figure("bare_top_rail_ratio", "Bare top rail under guard load (see the open point)", bare, NUMBER, "up"),
        ]

    def installation(self, spec: Rail, answer: Answer) -> list[Instruction]:
        units = answer.job["units"]
        height = write_length(spec.panel(cast(GuardrailInputs, answer.job)).rail_height, units)
        rails = f"The tested top and bottom rails, {height} high, with a bracket at each end. {spec.rail_fixing}"
        return [
            Instruction("Posts", f"{spec.post.name}, {post_spacing_words(answer)}.", "posts"),
            post_fixing(answer.reactions, units),
            Instruction("Rails", rails, "rails"),
            Instruction("Glass", f"{spec.glass}. {_SAFETY_GLASS}", "glass"),
            openings(units),
        ]

    def reactions(self, spec: Rail, job: GuardrailInputs, width: float, wind: Wind) -> Reactions:
        height = spec.panel(job).rail_height
        from_wind = [wind_reaction(height, width, wind)] if wind.on_post else []
        return Reactions((*from_wind, guard_reaction(ibc.GUARD_POINT_LOAD, height)))

    def post_name(self, spec: Rail) -> str:
        return spec.post.name

    def infill(self, spec: Rail, width: float, count: int) -> list[Material]:
        rails = _RAILS.row("Top and bottom rail, for a bay of", count, width)
        return [rails, _PANEL.row(f"Panel: {spec.glass}, for a bay of", count, width).described(size=spec.glass)]
