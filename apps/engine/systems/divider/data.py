"""A divider's inputs, and its product data."""

from dataclasses import dataclass
from typing import Literal, NotRequired, TypedDict

from apps.engine.model.inputs import Job
from apps.engine.model.lab import LabResults
from apps.engine.model.specs import Spec
from apps.engine.quantities.units import Force, Inertia, Length, Moment, Number, SectionModulus, Stress, Units
from apps.engine.standards.adm_tubes import Tube
from apps.engine.standards.nds2018.dowels import Dowel


class DividerInputs(TypedDict):
    height: float
    use: Literal["screen", "guard"]
    anchorage: Literal["lag", "bolt"]
    wood_gravity: float
    base_height: NotRequired[float]
    units: Units
    at_corner: NotRequired[bool]  # Never typed: a plan sets it for a post at a bend.


@dataclass(frozen=True, eq=False)
class Post:
    tube: Tube
    # The source's own capacities, kept where they are the more cautious.
    moment_cap: Moment
    shear_cap: Force
    stiffness_factor: Number
    deflection_ratio: Number
    height_below_base: Length


@dataclass(frozen=True, eq=False)
class Weld:
    size: Length
    filler: str
    filler_shear_strength: Stress
    base_shear_strength: Stress
    base_tensile_strength: Stress


@dataclass(frozen=True, eq=False)
class Plate:
    alloy: str
    thickness: Length
    length: Length
    width: Length
    hole_inset: Length
    yield_strength: Stress
    lever_factor: Number


@dataclass(frozen=True, eq=False)
class Lags:
    name: str
    dowel: Dowel
    count: Number
    in_tension: Number
    in_shear: Number
    penetration: Length
    plate_bearing_strength: Stress
    load_duration_factor: Number
    wet_service_factor: Number
    withdrawal_factor: Number
    edge_distance: Length
    end_distance: Length
    blocking: Length
    ratio_limit: Number = 1.0
    tip_length: Length = 7 / 32


@dataclass(frozen=True, eq=False)
class Bolts:
    name: str
    count: Number
    in_tension: Number
    allowable_shear: Force
    allowable_tension: Force
    least_wood_gravity: Number
    wood_bearing: Stress
    washer_width: Length
    washer_length: Length
    washer_thickness: Length
    hole: Length
    plate_width_factor: Number
    wood_thickness: Length
    edge_distance: Length
    end_distance: Length
    wet_service_factor: Number = 0.67  # On `wood_bearing`.
    takes_bearing_area_factor: bool = False


@dataclass(frozen=True, eq=False)
class Boards:
    name: str
    width: Length
    safety_factor: Number
    deflection_ratio: Number
    sharing_infill_load: Number
    guard_span_deduction: Length
    widest_spacing_without_tube: Length


@dataclass(frozen=True, eq=False)
class Channel:
    name: str
    inertia: Inertia
    section_modulus: SectionModulus
    modulus: Stress
    allowable_bending: Stress
    deflection_ratio: Number
    screw: str
    screw_spacing: Length
    screw_capacity: Force
    continuity_factor: Number


@dataclass(frozen=True, eq=False, kw_only=True)
class Divider(Spec):
    max_height: Length
    max_spacing: Length
    gap_below_boards: Length
    post: Post
    weld: Weld
    plate: Plate
    lags: Lags
    bolts: Bolts
    boards: Boards
    channel: Channel
    guard_tube: Tube
    guard_tube_deflection_ratio: Number
    guard_tube_fixing: str
    board_properties: LabResults


def is_lagged(job: DividerInputs | Job) -> bool:
    """Whether the base plates are held by lag screws, and not by through-bolts."""
    return job["anchorage"] == "lag"
