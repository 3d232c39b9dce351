"""Starts a page that was opened with no job from the visitor's remembered site, or else the operator's home site."""

from typing import Any
from urllib.parse import urlencode

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse
from django.utils.cache import patch_cache_control, patch_vary_headers

from apps.common.http.errors import ErrorMiddleware
from apps.common.http.middleware import Middleware
from apps.jobs.pages.address import TRACKING, Address
from apps.jobs.pages.forms import JobForm
from apps.jobs.pages.site_choice import site_on_file
from apps.jobs.pages.site_memory import COOKIE, Site, remember, remembered_site, site_of
from apps.operator.models import SiteSettings

# The pages that take a site. The API and a project's own pages are not among them.
PAGES = {
    *("home", "catalogue", "product", "layout", "table", "compare", "plan", "wind", "footing"),
    *("deck", "framing-member", "framing-table", "site"),
}
# An address with anything else in it describes a job, whose loads are its own even where it gives none.
_NOT_OF_A_JOB = ("kind", "units", "project")


def view_name(request: HttpRequest) -> str:
    """The name of the route that a request came to, if any."""
    return request.resolver_match.view_name if request.resolver_match else ""


class HomeSiteMiddleware(Middleware):
    """Gives such a page the site's parameters, so that it goes on as if its address had them."""

    def __call__(self, request: HttpRequest) -> HttpResponse:
        sent = request.COOKIES.get(COOKIE)
        response = self.get_response(request)
        if request.COOKIES.get(COOKIE) != sent:  # Its town is no longer on file.
            remember(request, response, remembered_site(request) or {})
        if response.get("Content-Type", "").startswith("text/html"):  # Any page can show the remembered site.
            patch_vary_headers(response, ["Cookie"])
            if COOKIE in request.COOKIES:
                patch_cache_control(response, private=True)
        # A project's pages do not pass a site on, so one that came by a link is kept for the way back.
        is_leaving = view_name(request) == "projects:current" and response.status_code == 302
        has_none = COOKIE not in request.COOKIES and "project" not in request.GET
        if is_leaving and has_none and (site := site_of(JobForm(Address(request.GET), {}))):
            remember(request, response, site)
        return response

    def process_view(self, request: HttpRequest, *_: Any) -> HttpResponse | None:
        if not (view_name(request) in PAGES and _is_blank(request)):
            return None
        try:
            site = _starting_site(request)
        except (OperationalError, InterfaceError) as error:  # Django shows middleware only a view's own exceptions.
            return ErrorMiddleware(self.get_response).process_exception(request, error)
        if site:
            query = request.GET.copy()
            query.update(site)
            request.GET = query  # type: ignore[assignment]
        return None


def _is_blank(request: HttpRequest) -> bool:
    return all(name in _NOT_OF_A_JOB or name.startswith(TRACKING) for name in request.GET)


def _starting_site(request: HttpRequest) -> Site:
    if (site := remembered_site(request)) is not None:
        if "site" in site and not site_on_file(site["site"]):
            del site["site"]
            request.COOKIES[COOKIE] = urlencode(site)
        return site
    home = None if "project" in request.GET else SiteSettings.objects.values_list("home_site", flat=True).first()
    return {"site": str(home)} if home else {}
