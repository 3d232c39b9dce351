"""The tabs that lead from one framing page to another, with as much of the job as the next member shares."""

from collections.abc import Callable

from django.urls import reverse

from apps.framing.lookups import LOOK_UPS
from apps.jobs.pages.address import link
from apps.jobs.pages.forms import JobForm
from apps.jobs.pages.live import Tab

# These mean the same on every framing page, and on the deck's. A size or a span does not.
SHARED = ("species", "live_load", "dead_load")
# These are the same from one member to another. A joist's own page calls the first its `span`.
BETWEEN_MEMBERS = {
    name: LOOK_UPS[key].inputs[name] for name, key in (("joist_span", "beam"), ("cantilever", "beam"), ("area", "post"))
}


def _job(key: str, current: str, form: JobForm) -> dict[str, str]:
    if key == current:
        return form.carried([*LOOK_UPS[key].inputs, *SHARED, *BETWEEN_MEMBERS], (), as_own=True)
    span = "span" if current == "joist" else "joist_span"
    job = form.carried(SHARED if current == "deck" else (*SHARED, span, "cantilever", "area"), (), as_own=True)
    return {({span: "span" if key == "joist" else "joist_span"}).get(name, name): text for name, text in job.items()}


def member_link(key: str, current: str, form: JobForm) -> str:
    """The address of a look-up, from the page of the member `current`."""
    return link(reverse("framing-member", args=[key]), _job(key, current, form))


def table_link(key: str, current: str, form: JobForm) -> str:
    """The address of a member's table, from the page of the member `current`."""
    return link(reverse("framing-table", args=[key]), _job(key, current, form))


def tabs(current: str, form: JobForm, address: Callable[[str, str, JobForm], str] = member_link) -> list[Tab]:
    """A tab for the whole deck, and one for each member."""
    deck = Tab("Deck", link(reverse("deck"), form.carried(SHARED, (), as_own=True)), current == "deck")
    return [deck, *(Tab(key.capitalize(), address(key, current, form), key == current) for key in LOOK_UPS)]
