"""Sends a form and its answer: as a whole page, or as the parts that change while someone types."""

from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import render
from django.utils.cache import patch_cache_control, patch_vary_headers

from apps.calculations.pages.address import link
from apps.calculations.pages.forms import JobForm


@dataclass(frozen=True)
class Tab:
    label: str
    url: str
    is_current: bool


def respond(
    request: HttpRequest, page: str, form: JobForm, context: dict[str, Any], folder: str = "calculations"
) -> HttpResponse:
    """`page` names templates/<folder>/<page>.html, and its answer in <folder>/answers/<page>.html."""
    closed, opened = link(request.path, form.state), link(request.path, form.state | {"steps": "open"})
    here = opened if form.shows_steps else closed
    context = context | {
        "form": form,
        "here": here,
        "steps_url": closed if form.shows_steps else opened,
        "answer_template": f"{folder}/answers/{page}.html",
    }
    response: HttpResponse
    if "HX-Request" not in request.headers:
        if form.was_submitted and form.texts and not form.address_problems:
            return HttpResponseRedirect(here)
        response = render(request, f"{folder}/{page}.html", context, status=400 if form.has_mistakes else 200)
    elif form.needs_redrawing:
        response = render(request, "calculations/form/workspace.html", context)
        response["HX-Retarget"] = "#workspace"
    else:
        response = render(request, "calculations/form/changes.html", context | {"is_update": True})
    patch_vary_headers(response, ["HX-Request"])
    patch_cache_control(response, private=True, no_cache=True)
    return response
