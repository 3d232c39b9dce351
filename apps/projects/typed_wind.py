"""Sets an item's typed wind pressure against its project's site, so that neither hides the other."""

from apps.engine.model.inputs import InputError
from apps.engine.quantities.formatting import write_quantity
from apps.engine.quantities.tolerances import FULL
from apps.engine.quantities.units import PRESSURE
from apps.engine.wind.inputs import PRESSURE_NAMES
from apps.engine.wind.site import asd_wind_load
from apps.jobs.items import Item
from apps.jobs.outcomes import Outcome

# For a site that has a speed and no exposure, as a town on file gives it.
WINDIEST_EXPOSURE = "D"


def with_greater_wind(typed: Item, sited: Item) -> tuple[Item, str]:
    """Which holds, of an item under its typed pressure and the same item in the site's wind, and a sentence on why."""
    try:
        job = typed.read_job()
    except InputError:
        return typed, ""
    try:
        on_site = sited.work()
    except InputError:  # Its errors say why the two cannot be compared.
        return sited, ""
    own = asd_wind_load(job)
    as_typed = f"the {write_quantity(own, PRESSURE, typed.units)} (ASD) that was typed for this item"
    site_holds = sited, f"The site's wind is used, because it asks more than {as_typed}."
    other = typed, f"The site's wind asks no more than {as_typed}, so that pressure is used."

    winds = on_site.winds
    if not winds:  # Nothing in it takes a wall's pressure, so only the verdicts can be compared.
        if on_site.status == "not_rated":
            return typed, ""
        return other if _gravity(typed.work()) > _gravity(on_site) else site_holds
    if own <= min(min(wind.on_post, wind.on_infill) for wind in winds):
        return site_holds
    # A typed pressure acts at mid-height, and a site's may act above it.
    most = max(max(wind.on_infill, wind.on_post * (1 + 2 * wind.rise)) for wind in winds)
    if own * FULL < most:
        if on_site.status == "fails":
            return site_holds
        # Each is the greater somewhere, so a design for either one alone would fall short of the other.
        pressure = write_quantity(most, PRESSURE, typed.units, "up")
        inputs = {name: text for name, text in typed.inputs.items() if name not in PRESSURE_NAMES}
        why = f"The site's wind asks more in places than {as_typed}, so its worst, {pressure}, is used throughout."
        other = typed.with_inputs(inputs | {"wind_load": pressure}), why
    return site_holds if _gravity(on_site) > _gravity(other[0].work()) else other


def _gravity(outcome: Outcome) -> int:
    return ("ok", "partial", "not_rated", "fails").index(outcome.verdict.tone)
