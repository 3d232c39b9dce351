"""The post, and the path of its shear and moment down through the weld, the plate and the anchors."""

from apps.engine.model.loads import Reaction, Reactions, Wind
from apps.engine.quantities.units import FORCE, LENGTH, MOMENT, NUMBER, STRESS, Force, Length, Moment, Number
from apps.engine.standards import adm, adm_tubes, asce7, beams, ibc
from apps.engine.standards.nds2018 import dowels, sawn
from apps.engine.systems.divider.data import Divider, DividerInputs, Post, is_lagged
from apps.engine.working.recording import Measure, compare, formula, given, reusable, say, worst


@formula("h_w", "Geometry")
def loaded_height(*, h: Length, a: Length) -> Length:
    """Height that the wind acts on."""
    return h - a


@formula("Delta_a", "Deflection limit, at twice a cantilever's length")
def post_deflection_limit(*, h: Length, e: Length, n: Number) -> Length:
    """Allowable deflection."""
    return 2 * (h + e) / n


@formula("L", "Geometry")
def between_holes(*, L_p: Length, e: Length) -> Length:
    """Distance between the rows of holes."""
    return L_p - 2 * e


@formula("M_pl", "Statics")
def lag_plate_moment(*, M: Moment, d: Length, L: Length) -> Moment:
    """Moment in the plate, spanning between the screws."""
    return M / d * ((L - d) / 2) * ((L + d) / 2) / L


@formula("M_pl", "Statics")
def bolt_plate_moment(*, M: Moment, d: Length, L: Length) -> Moment:
    """Moment in the plate, clamped by the bolts."""
    return M / d * ((L - d) / 2) / 2


@formula("T", "Statics")
def anchor_tension(*, M: Moment, L_p: Length, e: Length, k: Number, n: Number) -> Force:
    """Tension in one anchor."""
    return M / (k * (L_p - e) * n)


@reusable
def post_moment_capacity(post: Post, height: float) -> float:
    modulus = adm_tubes.section(post.tube)[1]
    moment = beams.moment_capacity(F_b=adm_tubes.allowable_bending(post.tube, modulus, height), S=modulus)
    return given("M_a", "Allowable moment, no more than the source takes", min(moment, post.moment_cap), MOMENT)


@reusable
def post_shear_capacity(post: Post) -> float:
    area = adm_tubes.web_area(d=post.tube.depth, t=post.tube.wall)
    shear = beams.force_capacity(F=adm_tubes.allowable_shear(post.tube), A=area)
    return given("V_a", "Allowable shear, no more than the source takes", min(shear, post.shear_cap), FORCE)


@reusable
def _post_rigidity(post: Post) -> float:
    inertia = adm_tubes.tube_inertia(b=post.tube.width, d=post.tube.depth, t=post.tube.wall)
    return beams.rigidity(E=adm.reduced_modulus(k=post.stiffness_factor, E=post.tube.alloy.modulus), I=inertia)


@reusable
def _weld_sections(divider: Divider) -> tuple[tuple[float, float], ...]:
    """(area, section modulus) through the filler's throat, then along the base metal."""
    size, tube = divider.weld.size, divider.post.tube
    throat = adm.weld_throat(t_w=size)
    width = adm.weld_side(b=tube.width, t_e=throat)
    depth = width if tube.depth == tube.width else adm.weld_side(b=tube.depth, t_e=throat)
    return tuple(
        (adm.weld_area(t=t, b_w=width, d_w=depth), adm.weld_modulus(t=t, b_w=width, d_w=depth)) for t in (throat, size)
    )


@reusable
def _plate(divider: Divider, lagged: bool) -> tuple[float, float]:
    """(distance between the holes, allowable moment)"""
    plate = divider.plate
    factor = 1.0 if lagged else divider.bolts.plate_width_factor
    capacity = adm.plate_capacity(F_ty=plate.yield_strength, b=plate.width, t=plate.thickness, k=factor)
    return between_holes(L_p=plate.length, e=plate.hole_inset), capacity


@reusable
def lateral_capacity(divider: Divider, gravity: float) -> float:
    lags = divider.lags
    modes = dowels.yield_modes(
        lags.dowel,
        gravity=gravity,
        angle=dowels.PERPENDICULAR,
        penetration=lags.penetration,
        side_thickness=divider.plate.thickness,
        side_bearing=lags.plate_bearing_strength,
    )
    mode = min(modes, key=modes.__getitem__)
    least = given("Z", f"Least yield limit: mode {mode}", modes[mode], FORCE, "NDS 2018 12.3.1")
    return dowels.adjusted_lateral(Z=least, C_D=lags.load_duration_factor, C_M=lags.wet_service_factor)


@reusable
def _withdrawal_capacity(divider: Divider, gravity: float) -> float:
    lags = divider.lags
    say("The factor Cx in the adjusted withdrawal value is the source's own, and is not in the NDS.")
    return dowels.adjusted_withdrawal(
        W=dowels.lag_withdrawal(G=gravity, D=lags.dowel.diameter),
        p=lags.penetration,
        C_D=lags.load_duration_factor,
        C_M=lags.wet_service_factor,
        C_x=lags.withdrawal_factor,
    )


def _weld(divider: Divider, shear: float, moment: float) -> Measure:
    weld, ((throat_area, throat_modulus), (base_area, base_modulus)) = divider.weld, _weld_sections(divider)
    strength = weld.filler_shear_strength
    filler = adm.weld_interaction(V=shear, M=moment, A=throat_area, S=throat_modulus, F_v=strength, F_m=strength)
    in_filler = compare("Weld filler", filler, 1.0, NUMBER)
    base = adm.weld_interaction(
        V=shear, M=moment, A=base_area, S=base_modulus, F_v=weld.base_shear_strength, F_m=weld.base_tensile_strength
    )
    return worst(in_filler, compare("Base metal at the weld", base, 1.0, NUMBER))


def _base_plate(divider: Divider, job: DividerInputs, moment: float) -> Measure:
    lagged = is_lagged(job)
    span, capacity = _plate(divider, lagged)
    demand = (lag_plate_moment if lagged else bolt_plate_moment)(M=moment, d=divider.post.tube.depth, L=span)
    adm.plate_thickness_needed(t=divider.plate.thickness, M=demand, M_a=capacity)
    return compare("Moment in the plate", demand, capacity, MOMENT)


def _lags(divider: Divider, gravity: float, at_corner: bool, shear: float, moment: float) -> Measure:
    lags, plate = divider.lags, divider.plate
    lateral, withdrawal = lateral_capacity(divider, gravity), _withdrawal_capacity(divider, gravity)
    across, in_tension, in_shear = plate.length, lags.in_tension, lags.in_shear
    if at_corner:
        say("At a corner, one side pushes the plate its short way, where fewer lags act on a shorter lever.")
        across, in_tension = min(plate.length, plate.width), min(in_tension, lags.count / in_tension)
        in_shear = min(in_shear, in_tension)
    tension = anchor_tension(M=moment, L_p=across, e=plate.hole_inset, k=plate.lever_factor, n=in_tension)
    each = beams.share(P=shear, n=in_shear)
    angle = dowels.load_angle(T=tension, V=each)
    capacity = dowels.combined_capacity(W_prime=withdrawal, Z_prime=lateral, alpha=angle)
    return compare("Combined load on one lag screw", dowels.resultant(T=tension, V=each), capacity, FORCE)


def _bolts(divider: Divider, shear: float, moment: float) -> Measure:
    bolts, plate = divider.bolts, divider.plate
    say("As in the source, the wood's shear capacity is the lag screw's, in the lightest wood that is rated.")
    in_wood = lateral_capacity(divider, bolts.least_wood_gravity)
    tension = anchor_tension(M=moment, L_p=plate.width, e=plate.hole_inset, k=plate.lever_factor, n=bolts.in_tension)
    each = beams.share(P=shear, n=bolts.count)
    wood = compare("Shear in the wood at one bolt", each, in_wood, FORCE)
    interaction = adm.bolt_interaction(V=each, V_a=bolts.allowable_shear, T=tension, T_a=bolts.allowable_tension)
    steel = compare("Shear and tension in one bolt", interaction, 1.0, NUMBER)
    bearing = beams.average_stress(
        P=tension, A=adm.washer_area(b=bolts.washer_width, d=bolts.washer_length, D_h=bolts.hole)
    )
    spread = sawn.bearing_area_factor(l_b=bolts.washer_width) if bolts.takes_bearing_area_factor else 1.0
    allowed = sawn.adjusted_bearing(F_c_perp=bolts.wood_bearing, C_M=bolts.wet_service_factor, C_b=spread)
    return worst(wood, steel, compare("Bearing under the washer", bearing, allowed, STRESS))


def _anchors(divider: Divider, job: DividerInputs, shear: float, moment: float) -> Measure:
    if is_lagged(job):
        return _lags(divider, job["wood_gravity"], job.get("at_corner", False), shear, moment)
    # The bolts are always taken the plate's short way and the plate its long way, which is the worse for each.
    return _bolts(divider, shear, moment)


def _wind_shear(divider: Divider, job: DividerInputs, span: float, wind: Wind) -> float:
    return beams.panel_force(p=wind.on_post, s=span, h=loaded_height(h=job["height"], a=divider.gap_below_boards))


def _reactions(divider: Divider, job: DividerInputs, span: float, wind: Wind) -> tuple[float, float]:
    shear = _wind_shear(divider, job, span, wind)
    lever = asce7.resultant_height(h=job["height"], a=divider.gap_below_boards, r=wind.rise)
    return shear, beams.base_moment(V=shear, y=lever)


def _guard_reactions(span: float) -> tuple[float, float]:
    shear = ibc.guard_post_load(s=span)
    return shear, beams.base_moment(V=shear, y=ibc.GUARD_HEIGHT)


def reactions(divider: Divider, job: DividerInputs, width: float, wind: Wind) -> Reactions:
    """What a post's base plate puts on the blocking."""
    from_wind = [Reaction("Post", "wind", 0.0, *_reactions(divider, job, width, wind))] if wind.on_post else []
    as_guard = [Reaction("Post", "guard", 0.0, *_guard_reactions(width))] if job["use"] == "guard" else []
    return Reactions((*from_wind, *as_guard))


def _deflection(divider: Divider, job: DividerInputs, deflection: float) -> Measure:
    post = divider.post
    limit = post_deflection_limit(h=job["height"], e=post.height_below_base, n=post.deflection_ratio)
    return compare("Deflection at the top", deflection, limit, LENGTH)


def post_bending(divider: Divider, job: DividerInputs, span: float, wind: Wind) -> Measure:
    capacity = post_moment_capacity(divider.post, divider.max_height)
    return compare("Moment in the post", _reactions(divider, job, span, wind)[1], capacity, MOMENT)


def post_shear(divider: Divider, job: DividerInputs, span: float, wind: Wind) -> Measure:
    capacity = post_shear_capacity(divider.post)
    return compare("Shear in the post", _wind_shear(divider, job, span, wind), capacity, FORCE)


def post_deflection(divider: Divider, job: DividerInputs, span: float, wind: Wind) -> Measure:
    rigidity = _post_rigidity(divider.post)
    deflection = beams.post_deflection(wind.on_post, span, job["height"], divider.gap_below_boards, wind.rise, rigidity)
    return _deflection(divider, job, deflection)


def weld(divider: Divider, job: DividerInputs, span: float, wind: Wind) -> Measure:
    return _weld(divider, *_reactions(divider, job, span, wind))


def base_plate(divider: Divider, job: DividerInputs, span: float, wind: Wind) -> Measure:
    return _base_plate(divider, job, _reactions(divider, job, span, wind)[1])


def anchors(divider: Divider, job: DividerInputs, span: float, wind: Wind) -> Measure:
    return _anchors(divider, job, *_reactions(divider, job, span, wind))


def post_guard(divider: Divider, job: DividerInputs, span: float, wind: Wind) -> Measure:
    """A guard load takes the same path to the deck as the wind does, so every part of that path is checked."""
    post = divider.post
    shear, moment = _guard_reactions(span)
    say("Post", "subheading")
    bending = compare("Moment in the post", moment, post_moment_capacity(post, divider.max_height), MOMENT)
    shearing = compare("Shear in the post", shear, post_shear_capacity(post), FORCE)
    sway = beams.cantilever_point_deflection(P=shear, a=ibc.GUARD_HEIGHT, L=job["height"], EI=_post_rigidity(post))
    swaying = _deflection(divider, job, sway)
    say("Weld and base plate", "subheading")
    welded, plate = _weld(divider, shear, moment), _base_plate(divider, job, moment)
    say("Anchors", "subheading")
    return worst(bending, shearing, swaying, welded, plate, _anchors(divider, job, shear, moment))
