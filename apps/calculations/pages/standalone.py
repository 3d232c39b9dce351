"""The two pages that need no product: wind on a wall, and a post's footing."""

from functools import partial

from django.http import HttpRequest, HttpResponse

from apps.calculations import drawings
from apps.calculations.pages.piers import Piers
from apps.common import wording
from apps.engine.model.inputs import Job
from apps.engine.quantities.formatting import write_number, write_quantity
from apps.engine.quantities.units import FORCE, PRESSURE, Units
from apps.engine.standalone import (
    FOOTING_INPUTS,
    WALL_INPUTS,
    footing_depth,
    footing_notes,
    footings,
    read_footing,
    read_wall,
)
from apps.engine.standards import asce7
from apps.engine.wind.site import Loaded, SiteWind, site_notes, site_wind
from apps.engine.working.recording import recording, say
from apps.jobs.pages.address import Address
from apps.jobs.pages.forms import JobForm
from apps.jobs.pages.live import respond
from apps.jobs.pages.steps import sections


def wind(request: HttpRequest) -> HttpResponse:
    """Shows the wind pressure in each zone of a freestanding wall."""
    form = JobForm(
        Address(request.GET), WALL_INPUTS, first=("height", "length", "wind_speed", "exposure"), is_fence=True
    )
    job = form.answer(read_wall)
    return respond(request, "wind", form, _wind_answer(job, form) if job else {})


def _wind_answer(job: Job, form: JobForm) -> dict[str, object]:
    with recording() as steps:
        say("Wind on the site", "heading", f"ASCE {job['edition']} chapters 26 and 29")
        site = site_wind(job)
    units = form.units
    design, published = (_design_loads(site, basis, units) for basis in ("design", "published"))
    return {
        "summary": f"{design['pressure']} ASD at worst",
        "job": wording.job_inputs(job, form.declared),
        "design": design,
        "published": published,
        "ultimate_speed": wording.speed(site.speed, units),
        "nominal_speed": wording.speed(site.nominal_speed, units),
        "factors": _factors(site, units),
        "cases": [_case("A and B", site.case_a, units), *(_case("C", case, units) for case in site.case_c)],
        "eccentricity": wording.length(site.eccentricity, units),
        "drawing": drawings.at_both_widths(partial(drawings.zones_drawing, site, units)),
        "notes": site_notes(job),
        "steps": sections(steps, units) if form.shows_steps else [],
    }


def _design_loads(site: SiteWind, basis: str, units: Units) -> dict[str, str]:
    loads = site.design_loads(basis)
    return {
        "pressure": wording.pressure(loads.pressure, units, "up"),
        "height": wording.length(loads.resultant_height, units),
        "equivalent": wording.pressure(loads.equivalent_pressure, units, "up"),
    }


def _factors(site: SiteWind, units: Units) -> list[tuple[str, str]]:
    wall = site.wall
    return [
        ("Exposure, Kz", write_number(wall.kz)),
        ("Topography, Kzt", write_number(wall.kzt)),
        ("Ground elevation, Ke", write_number(wall.ke)),
        ("Directionality, Kd", write_number(asce7.DIRECTIONALITY)),
        ("Gust effect, G", write_number(asce7.GUST_FACTOR)),
        ("Velocity pressure, q", write_quantity(site.velocity_pressure, PRESSURE, units)),
    ]


def _case(name: str, case: Loaded, units: Units) -> tuple[str, ...]:
    return (
        name,
        f"{wording.length(case.start, units)} to {wording.length(case.end, units)}",
        write_number(case.cf),
        write_quantity(case.pressure, PRESSURE, units),
        write_quantity(case.force, FORCE, units),
    )


def footing(request: HttpRequest) -> HttpResponse:
    """Shows how deep to set one post, in each of the usual piers."""
    form = JobForm(Address(request.GET), FOOTING_INPUTS)
    job = form.answer(read_footing)
    return respond(request, "footing", form, _footing_answer(job, form) if job else {})


def _footing_answer(job: Job, form: JobForm) -> dict[str, object]:
    with recording() as steps:
        say("Footing", "heading", "IBC 1807.3.2")
        depth = wording.depth(footing_depth(job), form.units)
    return {
        "summary": f"{depth} deep or more",
        "job": wording.job_inputs(job, form.declared),
        "depth": depth,
        "diameter": wording.length(job["diameter"], form.units),
        "piers": Piers(footings(job), form.units),
        "notes": footing_notes(job),
        "steps": sections(steps, form.units) if form.shows_steps else [],
    }
