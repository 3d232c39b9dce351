"""A value for each framing formula, worked apart from the code: (formula, result, arguments)."""

from apps.engine.framing import footings, guard_posts, joists, ledgers, loading
from apps.engine.standards import asce7, irc2021
from apps.engine.standards.nds2018 import sawn

WORKED = [
    # A hem-fir 2x10 under snow, as one of many joists: 850 × 1.15 × 1.1 × 0.8 × 1.15.
    (sawn.adjusted_bending, 989.23, {"F_b": 850, "C_D": 1.15, "C_M": 1, "C_F": 1.1, "C_i": 0.8, "C_r": 1.15}),
    (sawn.adjusted_bending, 850, {"F_b": 1000, "C_D": 1, "C_M": 0.85, "C_F": 1, "C_i": 1, "C_r": 1}),
    (sawn.adjusted_shear, 120.47, {"F_v": 135, "C_D": 1.15, "C_M": 0.97, "C_i": 0.8}),
    (sawn.adjusted_crushing, 1100.32, {"F_c": 1300, "C_D": 1.15, "C_M": 0.8, "C_F": 1.15, "C_i": 0.8}),
    (sawn.adjusted_bearing, 378.55, {"F_c_perp": 565, "C_M": 0.67, "C_b": 1}),
    (sawn.adjusted_modulus, 1_111_500, {"E": 1_300_000, "C_M": 0.9, "C_i": 0.95}),
    (sawn.adjusted_least_modulus, 401_850, {"E_min": 470_000, "C_M": 0.9, "C_i": 0.95}),
    (asce7.total_line_load, 7.5, {"w_D": 1.5, "w_q": 6}),
    (sawn.creeping_load, 9, {"w_D": 1.5, "w_q": 6}),
    (asce7.total_force, 3000, {"P_D": 600, "P_q": 2400}),
    (loading.strip_load, 4.4444, {"q": 40 / 144, "t": 16}),
    (loading.area_load, 2400, {"q": 40 / 144, "A": 60 * 144}),
    # The NDS Supplement's Table 1B gives these two for a 2x10.
    (sawn.section_modulus, 21.39, {"b": 1.5, "d": 9.25}),
    (sawn.moment_of_inertia, 98.93, {"b": 1.5, "d": 9.25}),
    # The back span's reaction at the beam is 600 + 24, less 10 in of load.
    (sawn.shear_near_support, 524, {"w": 10, "L": 120, "a": 24, "d": 10}),
    (sawn.shear_near_support, 0, {"w": 10, "L": 12, "a": 0, "d": 10}),
    (sawn.shear_capacity, 2160, {"k": 0.72, "F_v_prime": 150, "b": 3, "d": 10}),
    # Moments about the ledger: 144 in of deck, acting at 72 in, over a lever of 120 in.
    (joists.beam_strip, 86.4, {"L_j": 120, "a": 24}),
    (joists.ledger_strip, 60, {"L_j": 120}),
    # The back span's rotation gives 0.0512 in, and the overhang's own bending 0.01024 in.
    (joists.tip_deflection, 0.06144, {"P": 200, "a": 24, "L": 120, "EI": 9e7}),
    # The same two parts, with a back span of 4 a: 0.024576 in and 0.004608 in.
    (irc2021.cantilever_sag, 0.029184, {"w": 10, "a": 24, "EI": 9e7}),
    (joists.ledger_uplift, 44, {"w": 5, "a": 24, "L": 120}),
    (joists.ledger_uplift, 60, {"w": 10, "a": 48, "L": 192}),
    (sawn.bearing_length, 2.5, {"R": 3000, "b": 3, "F_c_perp_prime": 400}),
    (irc2021.tabulated_load, 3072, {"P_q": 2400, "k": 1.28}),
    (sawn.axial_capacity, 7700, {"F_c_prime": 400, "b": 3.5, "d": 5.5}),
    (irc2021.side_needed, 24, {"P": 6000, "q_a": 1500 / 144}),
    (footings.circle_area, 314.16, {"D": 20}),
    (footings.square_area, 324, {"B": 18}),
    (irc2021.thickness_needed, 9.25, {"D": 24}),
    (irc2021.thickness_needed, 6, {"D": 12}),
    # 6,000 lb on 4 ft², and a foot of concrete: 1,650 psf.
    (irc2021.soil_pressure, 1650 / 144, {"P": 6000, "A": 576, "t": 12}),
    # 4 ft³ of pad and 3 ft³ of pier, at 50 lb more than soil each: 6,350 lb on 4 ft².
    (irc2021.buried_pressure, 1587.5 / 144, {"P": 6000, "A": 576, "A_p": 144, "t": 12, "h": 48}),
    (ledgers.fastener_load, 375, {"w": 25, "s": 15}),
    (irc2021.fastener_capacity, 442.75, {"Z": 385, "C_D": 1.15}),
    (guard_posts.bolt_moment, 7800, {"P": 200, "H": 36, "e": 3}),
    (sawn.net_section_modulus, 5.9974, {"b": 3.5, "D": 0.5625}),
    (guard_posts.bolt_spacing, 5.25, {"d": 9.25, "c": 2}),
    (guard_posts.bolt_tension, 3000, {"P": 200, "M": 11_200, "s": 4}),
    (loading.spread_load, 30, {"R": 480, "s": 16}),
]
