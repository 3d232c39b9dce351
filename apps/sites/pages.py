"""The page where a visitor changes their site, and the link that remembers or clears one."""

from urllib.parse import urlencode, urlsplit

from django.core.exceptions import BadRequest
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, QueryDict
from django.urls import Resolver404, resolve, reverse
from django.views.decorators.cache import never_cache

from apps.engine.model.inputs import units_in
from apps.jobs.pages.address import Address, link
from apps.jobs.pages.forms import JobForm
from apps.jobs.pages.home_site import PAGES
from apps.jobs.pages.live import respond
from apps.jobs.pages.site_memory import remember, site_in, site_of
from apps.projects.site import read_site
from apps.sites.shared_site import SITE_INPUTS

_FIRST = ("wind_speed", "exposure", "snow_load", "soil_class")


def site(request: HttpRequest) -> HttpResponse:
    """Has every input of a site. `next` is the job to go back to with it."""
    address = Address(request.GET)
    back = address.text("next")
    path, job = _page_at(back or reverse("home"))
    form = JobForm(address, SITE_INPUTS, fixed={"next": back} if back else {}, first=_FIRST)
    # An item's site is its project's, so changing it must not replace the visitor's own.
    form.is_borrowed |= "item" in job
    read = form.answer(lambda typed: read_site(site_in(typed), units_in(typed), is_whole=False))
    done = link(path, job | (site_in(form.site_parameters) or {"site": ""}))
    summary = "The site is ready" if form.texts else "No site is set"
    context = {} if read is None else {"done": done, "has_job": bool(back), "summary": summary}
    return respond(request, "site", form, context, "sites")


@never_cache
def keep(request: HttpRequest) -> HttpResponse:
    """Remembers the site of the page at `next`, even if it has none, and opens that page."""
    path, job = _page_at(request.GET.get("next", ""))
    response = HttpResponseRedirect(link(path, job))
    remember(request, response, site_of(JobForm(Address(QueryDict(urlencode(job))), {})))
    return response


def _page_at(address: str) -> tuple[str, dict[str, str]]:
    """The path and the query of one of the pages that take a site. Raises BadRequest for any other address."""
    try:
        parts = urlsplit(address)
        found = resolve(parts.path)
    except (ValueError, Resolver404):
        found = None
    if not found or found.view_name not in PAGES or parts.netloc or parts.scheme:
        raise BadRequest("The page to go back to is not one that takes a site.")
    # In a frame, the page's name leads to its embedded address.
    return reverse(found.view_name, kwargs=found.kwargs), {
        name: str(text) for name, text in QueryDict(parts.query).items()
    }
