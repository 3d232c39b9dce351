"""What spans between the posts: the boards, their channels, and a guard's tube."""

from apps.engine.model.loads import Wind
from apps.engine.quantities.tolerances import FULL, TINY_LENGTH
from apps.engine.quantities.units import FORCE, LENGTH, MOMENT, STRESS, Force, Length, LineLoad, Moment, Number
from apps.engine.standards import adm_tubes, beams, ibc
from apps.engine.standards.adm_tubes import Tube
from apps.engine.systems.divider.data import Divider, DividerInputs
from apps.engine.working.recording import Measure, compare, formula, given, reusable, say, unrecorded, worst


@formula("M_a", "As the source")
def board_moment_capacity(*, M_r: Moment, Omega: Number) -> Moment:
    """Allowable moment of one board."""
    return M_r / Omega


@formula("V", "Continuous beam, interior reaction")
def channel_screw_load(*, k: Number, w: LineLoad, L: Length) -> Force:
    """Load on one screw."""
    return k * w * L


@reusable
def _board_strength(divider: Divider) -> float:
    tests = divider.board_properties
    tested = tests.cite("M_r", "moment_capacity")
    if (taken := tests.reported.get("calculation_moment_capacity", tested)) < tested:
        given("M_r", "Lower moment capacity that the source calculates with", taken, MOMENT, tests.report)
    return board_moment_capacity(M_r=min(tested, taken), Omega=divider.boards.safety_factor)


@reusable
def _board_rigidity(divider: Divider) -> float:
    return divider.board_properties.cite("EI", "flexural_rigidity")


def _between_posts(divider: Divider, span: float, deduction: float | None = None) -> float:
    deduction = deduction or divider.post.tube.width
    # A solver may try a spacing so small that the posts touch.
    return beams.clear_span(s=span if span > deduction else deduction + TINY_LENGTH, c=deduction)


def _board_sag(divider: Divider, deflection: float, length: float) -> Measure:
    limit = beams.deflection_limit(L=length, n=divider.boards.deflection_ratio)
    return compare("Deflection of a board", deflection, limit, LENGTH)


def _board_under_point_load(divider: Divider, load: float, length: float) -> Measure:
    bending = compare(
        "Moment in a board", beams.centre_point_moment(P=load, L=length), _board_strength(divider), MOMENT
    )
    deflection = beams.centre_point_deflection(P=load, L=length, EI=_board_rigidity(divider))
    return worst(bending, _board_sag(divider, deflection, length))


def board_bending(divider: Divider, job: DividerInputs, span: float, wind: Wind) -> Measure:
    load = beams.line_load(p=wind.on_infill, b=divider.boards.width)
    moment = beams.uniform_moment(w=load, L=_between_posts(divider, span))
    return compare("Moment in a board", moment, _board_strength(divider), MOMENT)


def board_deflection(divider: Divider, job: DividerInputs, span: float, wind: Wind) -> Measure:
    load, length = beams.line_load(p=wind.on_infill, b=divider.boards.width), _between_posts(divider, span)
    return _board_sag(divider, beams.uniform_deflection(w=load, L=length, EI=_board_rigidity(divider)), length)


def infill_guard(divider: Divider, job: DividerInputs, span: float, wind: Wind) -> Measure:
    load = beams.share(P=ibc.INFILL_LOAD, n=divider.boards.sharing_infill_load)
    return _board_under_point_load(divider, load, _between_posts(divider, span))


def _on_channel(divider: Divider, span: float, wind: Wind) -> float:
    return beams.line_load(p=wind.on_infill, b=beams.half_width(h=_between_posts(divider, span)))


def channel(divider: Divider, job: DividerInputs, span: float, wind: Wind) -> Measure:
    part, load = divider.channel, _on_channel(divider, span, wind)
    stress = beams.bending_stress(M=beams.uniform_moment(w=load, L=part.screw_spacing), S=part.section_modulus)
    bending = compare("Bending stress", stress, part.allowable_bending, STRESS)
    deflection = beams.uniform_deflection(
        w=load, L=part.screw_spacing, EI=beams.rigidity(E=part.modulus, I=part.inertia)
    )
    limit = beams.deflection_limit(L=part.screw_spacing, n=part.deflection_ratio)
    return worst(bending, compare("Deflection between screws", deflection, limit, LENGTH))


def channel_screws(divider: Divider, job: DividerInputs, span: float, wind: Wind) -> Measure:
    part = divider.channel
    load = channel_screw_load(k=part.continuity_factor, w=_on_channel(divider, span, wind), L=part.screw_spacing)
    return compare("Shear on one screw", load, part.screw_capacity, FORCE)


def _board_as_guard(divider: Divider, span: float) -> Measure:
    # The 50 plf load does less than the 200 lb one over any span short of 6 ft.
    length = _between_posts(divider, span, divider.boards.guard_span_deduction)
    return _board_under_point_load(divider, ibc.GUARD_POINT_LOAD, length)


@unrecorded
def needs_tube(divider: Divider, span: float) -> bool:
    """Whether a guard's posts are too far apart for a board to carry the guard load alone."""
    return span > divider.boards.widest_spacing_without_tube * FULL or _board_as_guard(divider, span)[0] > 1


@reusable
def _tube_section(tube: Tube) -> tuple[float, float]:
    """(EI, S)"""
    inertia, modulus = adm_tubes.section(tube)
    return beams.rigidity(E=tube.alloy.modulus, I=inertia), modulus


_tube_strength = reusable(adm_tubes.allowable_bending)
_turned = reusable(Tube.turned)


def _tube_about(divider: Divider, tube: Tube, length: float, direction: str) -> Measure:
    say(f"Tube, loaded {direction}", "subheading")
    rigidity, modulus = _tube_section(tube)
    capacity = _tube_strength(tube, modulus, length)
    point, line = ibc.GUARD_POINT_LOAD, ibc.GUARD_LINE_LOAD
    moment = max(beams.uniform_moment(w=line, L=length), beams.centre_point_moment(P=point, L=length))
    bending = compare(f"Tube stress, loaded {direction}", beams.bending_stress(M=moment, S=modulus), capacity, STRESS)
    deflection = max(
        beams.uniform_deflection(w=line, L=length, EI=rigidity),
        beams.centre_point_deflection(P=point, L=length, EI=rigidity),
    )
    limit = beams.deflection_limit(L=length, n=divider.guard_tube_deflection_ratio)
    return worst(bending, compare(f"Tube deflection, loaded {direction}", deflection, limit, LENGTH))


def tube_guard(divider: Divider, job: DividerInputs, span: float, wind: Wind) -> Measure:
    if not needs_tube(divider, span):
        say("The posts are close enough for one board to carry the guard load, so no tube is needed.")
        return _board_as_guard(divider, span)
    say("The posts are too far apart for a board alone, so the tube carries the guard load.")
    length, tube = _between_posts(divider, span), divider.guard_tube
    return worst(
        _tube_about(divider, tube, length, "downward"), _tube_about(divider, _turned(tube), length, "sideways")
    )
