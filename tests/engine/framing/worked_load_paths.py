"""A value for each formula of a deck's sway, uplift and guard posts, worked apart from the code."""

from apps.engine.decks import bracing, guard, house_ties, joist_forces, prying, sway, wind
from apps.engine.decks.supports import beam_forces
from apps.engine.framing import footings
from apps.engine.standards import asce7_decks, ibc
from apps.engine.standards.nds2018 import sawn, screws

PSF, SQUARE_FOOT = 1 / 144, 144
DEAD = {"D": 10 * PSF}

WORKED = [
    (asce7_decks.face_pressure, 25 * PSF, {"p_0": 12.5 * PSF, "C_f": 2}),
    (asce7_decks.face_pressure, 9.6 * PSF, {"p_0": 4 * PSF, "C_f": 2}),
    (asce7_decks.free_roof_pressure, 15 * PSF, {"p_0": 12.5 * PSF}),
    (wind.unit_pressure, 20 * PSF, {"p": 26 * PSF}),
    # On 10 ft², which has 100 lb of dead load. Each moment is the same at a lever of 10 in.
    (asce7_decks.wind_force, 400, {"p_W": 20 * PSF, "A": 1440, "W_r": 200}),
    (asce7_decks.wind_moment, 4000, {"p_W": 20 * PSF, "Q": 14_400, "W_r": 2000}),
    (asce7_decks.force_with_guard, 800, {**DEAD, "L": 40 * PSF, "A": 1440, "G": 300}),
    (asce7_decks.moment_with_guard, 8000, {**DEAD, "L": 40 * PSF, "Q": 14_400, "G": 3000}),
    (asce7_decks.force_with_wind, 850, {**DEAD, "q": 60 * PSF, "A": 1440, "W": 400}),
    (asce7_decks.force_with_wind, 3000, {**DEAD, "q": 60 * PSF, "A": 1440, "W": 2900}),
    (asce7_decks.moment_with_wind, 8500, {**DEAD, "q": 60 * PSF, "Q": 14_400, "W": 4000}),
    (asce7_decks.moment_with_wind, 30_000, {**DEAD, "q": 60 * PSF, "Q": 14_400, "W": 29_000}),
    (asce7_decks.net_uplift, 220, {"W": 250, "G": 100, "k": 0.5, **DEAD, "A": 1440}),
    (asce7_decks.net_uplift, 270, {"W": 250, "G": 300, "k": 0.5, **DEAD, "A": 1440}),
    (asce7_decks.net_uplift_moment, 2200, {"W": 2500, "G": 1000, "k": 0.5, **DEAD, "Q": 14_400}),
    (asce7_decks.resisting_weight, 600, {"W": 1000}),
    # 4 ft³ of pad and 3 ft³ of pier at 150 lb, and 9 ft³ of soil at 100 lb.
    (footings.buried_weight, 1950, {"A": 576, "A_p": 144, "t": 12, "h": 48}),
    # The pressure reaches 200 psf at 2 ft down, on a face of 2 ft².
    (ibc.passive_resistance, 200, {"S": 100 * PSF / 12, "b": 12, "d": 24}),
    # NDS Table 12.3.3 prints 5,550 psi, to the nearest 50.
    (screws.small_dowel_bearing, 5525.5, {"G": 0.55}),
    (screws.reduction_term, 2.92, {"D": 0.242}),
    # Mode IV is 0.04 × 10,000 lb. Mode II would be 0.4 × 1,500 lb, and in a thinner member it governs.
    (screws.least_yield, 160, {"D_r": 0.2, "t": 1.5, "F_e": 5000, "F_yb": 60_000, "k_1": 0.4, "k_3": 1.5, "R_d": 2.5}),
    (screws.least_yield, 80, {"D_r": 0.2, "t": 0.5, "F_e": 5000, "F_yb": 60_000, "k_1": 0.4, "k_3": 1.5, "R_d": 2.5}),
    (screws.least_yield, 60, {"D_r": 0.2, "t": 0.5, "F_e": 5000, "F_yb": 60_000, "k_1": 0.4, "k_3": 0.9, "R_d": 2.5}),
    # The three ranges of the table's footnote: under 7 depths, to 14.3 depths, and longer.
    (sawn.effective_length, 103, {"l_u": 50, "d": 10}),
    (sawn.effective_length, 193, {"l_u": 100, "d": 10}),
    (sawn.effective_length, 368, {"l_u": 200, "d": 10}),
    # The slenderness ratio is √(90 × 10 / 1.5²) = 20.
    (sawn.beam_buckling_stress, 1500, {"E_min_prime": 500_000, "l_e": 90, "b": 1.5, "d": 10}),
    # At a ratio of 1, CL = 1.05263 − √(1.10803 − 1.05263) = 0.81726.
    (sawn.stable_bending, 817.26, {"F_b": 1000, "F_bE": 1000}),
    (sawn.bending_and_compression, 0.65, {"P": 1000, "P_a": 2000, "P_E": 4000, "M": 300, "M_a": 1000}),
    # 3.8037 in² of bearing and a hole of 0.1963 in².
    (sawn.washer_side, 2, {"T": 1521.46, "F_c_perp_prime": 400, "D": 0.5}),
    (prying.post_lever, 41.625, {"H": 36, "t": 1, "d": 9.25}),
    (prying.post_moment, 8325, {"P": 200, "y": 41.625}),
    (prying.couple_force, 266.4, {"M": 8325, "s": 31.25}),
    (prying.couple_load, 7.5, {"w_W": 10, "y": 24, "s": 32}),
    (guard.strap_tension, 680, {"P": 200, "V": 300, "s": 16, "d": 10}),
    (joist_forces.unit_moment, 28_800, {"t": 16, "L": 120}),
    (joist_forces.wind_reaction, 350, {"w": 5, "t": 60, "M": 6000, "L": 120}),
    (joist_forces.tip_reaction, 240, {"P": 200, "a": 24, "L": 120}),
    (joist_forces.span_moment, 15_000, {"w": 5, "P": 200, "M_0": 8000, "L": 120}),
    (joist_forces.span_moment, 4000, {"w": 0, "P": 0, "M_0": 8000, "L": 120}),
    (joist_forces.tip_moment, 12_800, {"M_0": 8000, "P": 200, "a": 24}),
    (beam_forces.couple_on_beam, 350, {"w": 5, "t": 70}),
    (beam_forces.railing_on_post, 296, {"w": 2, "t": 48, "k": 2, "V": 300, "s": 32, "L": 96}),
    (beam_forces.guard_on_post, 200, {"k": 2, "V": 300, "s": 32, "L": 96, "M": 8000, "L_j": 100}),
    (beam_forces.guard_on_post, 250, {"k": 1, "V": 300, "s": 32, "L": 96, "M": 8000, "L_j": 32}),
    (beam_forces.railing_on_beam, 12_100, {"w": 2, "L": 100, "V": 300, "s": 32, "M": 8000, "L_j": 100}),
    (beam_forces.railing_on_beam, 5000, {"w": 0, "L": 100, "V": 100, "s": 32, "M": 8000, "L_j": 40}),
    (sway.edge_area, 10.25 * SQUARE_FOOT, {"d": 9.25, "t": 1, "L": 144}),
    # Three posts of 3 ft² each, at 20 psf, with half going to each end.
    (sway.post_wind, 90, {"p": 20 * PSF, "n": 3, "b": 6, "h": 72}),
    (sway.total_wind, 890, {"F_r": 600, "p": 20 * PSF, "A": 10 * SQUARE_FOOT, "F_p": 90}),
    (sway.turning_moment, 76_800, {"H": 1000, "F_p": 100, "D": 144, "L": 120}),
    (bracing.leg_length, 100, {"W": 240, "n": 2, "L": 80}),
    (bracing.leg_force, 500, {"H": 1200, "L_l": 100, "W": 240}),
    # 400 lb along the joists, in a 3-4-5 triangle.
    (bracing.force_as_set_out, 625, {"k": 1.25, "Y": 250, "E": 50, "H_y": 400, "n": 2, "x": 60, "y": 80}),
    # 600 lb at the beam. Two legs of 3 in 4 each take 300 lb of it, which is 400 lb along the joists.
    (house_ties.leg_pull, 400, {"M": 60_000, "L": 100, "r": 1.5}),
    (house_ties.end_tension, 750, {"M": 80_000, "a": 160, "Y": 400, "H_y": 800, "n": 2, "E": 50}),
    (house_ties.end_tension, 600, {"M": 80_000, "a": 160, "Y": 600, "H_y": 0, "n": 2, "E": 0}),
    (house_ties.inner_tension, 1050, {"H_y": 2400, "n": 3, "Y_d": 50}),
    # Two inner ties are each counted on for 800 lb of their 1,200, and each end takes half of the rest.
    (house_ties.excess_pull, 400, {"H_y": 3600, "n": 3, "T_a": 1050, "Y_d": 50}),
]
