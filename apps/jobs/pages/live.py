"""Sends a form and its answer: as a whole page, or as the parts that change while someone types."""

from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseRedirect, QueryDict
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.cache import patch_cache_control, patch_vary_headers
from django.views.decorators.gzip import gzip_page

from apps.embedding.frames import is_embedded
from apps.jobs.pages.address import link
from apps.jobs.pages.forms import JobForm
from apps.jobs.pages.home_site import PAGES, view_name
from apps.jobs.pages.host_news import host_news
from apps.jobs.pages.site_line import SiteLine, in_words, keeping, page_line
from apps.jobs.pages.site_memory import Site, can_remember, is_chosen, mark_of, remember, remembered_site, site_of
from apps.jobs.pages.trial import PARAMETER


@dataclass(frozen=True)
class Tab:
    label: str
    url: str
    is_current: bool


def respond(
    request: HttpRequest, page: str, form: JobForm, context: dict[str, Any], folder: str = "calculations"
) -> HttpResponse:
    """Renders templates/<folder>/<page>.html, or for a live update only <folder>/answers/<page>.html."""
    state = form.state
    closed, opened = link(request.path, state), link(request.path, state | {"steps": "open"})
    here = opened if form.shows_steps else closed
    is_remembered = view_name(request) in PAGES and is_chosen(request, form)
    remembered = site_of(form) if is_remembered and can_remember(request) else remembered_site(request)
    typed_in = form.site_opened
    form.site_opened = mark_of(form, remembered)
    if form.instead_of:
        adopted = link(request.path, {name: text for name, text in state.items() if name != PARAMETER})
        context = context | {"own_job_url": link(request.path, form.own_job), "adopt_url": keeping(adopted)}
    context = (
        site_context(request, form, remembered)
        | context
        | {
            "form": form,
            "here": here,
            "path": request.path,
            # What the page was opened without, it puts in its own address.
            "is_filled_in": request.GET.keys() != QueryDict(request.META.get("QUERY_STRING")).keys(),
            "steps_url": closed if form.shows_steps else opened,
            "answer_template": context.get("answer_template", f"{folder}/answers/{page}.html"),
        }
    )
    if is_embedded():
        context["host_news"] = host_news(request, view_name(request), form, context)
    response: HttpResponse
    if "HX-Request" not in request.headers:
        if form.was_submitted and form.texts and not form.address_problems and not form.site.town:
            response = HttpResponseRedirect(here)
        else:
            response = render(request, f"{folder}/{page}.html", context, status=400 if form.has_mistakes else 200)
    elif form.needs_redrawing:
        response = _update(request, "jobs/form/redrawn.html", context)
        response["HX-Retarget"] = "#workspace"
    else:
        response = _update(request, "jobs/form/changes.html", context | {"is_update": True})
    if is_remembered:
        remember(request, response, site_of(form), by=typed_in)
    patch_vary_headers(response, ["HX-Request"])
    patch_cache_control(response, private=True, no_cache=True)
    return response


def site_context(request: HttpRequest, form: JobForm, remembered: Site | None) -> dict[str, Any]:
    """What a page needs to show a form's site, and to pass it on."""
    if view_name(request) in PAGES:
        line = page_line(request, form, remembered)
    else:
        line = SiteLine("Site on this page", in_words(form) or "none", {})
    return {"site_query": link("", form.site_parameters), "site_line": line}


@gzip_page
def _update(request: HttpRequest, template: str, context: dict[str, Any]) -> HttpResponse:
    """Rendered without the request, so that no CSRF token or account can be compressed beside what was typed."""
    return HttpResponse(render_to_string(template, context))
