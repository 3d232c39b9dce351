"""A project's order list and its estimate. Each is at both of the project's links, by `id` and by `view_key`."""

from typing import Any
from uuid import UUID

from django import forms
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from apps.common import wording
from apps.common.limits.allowances import limited, spend
from apps.orders.models import MOST_WASTE, OrderOptions
from apps.orders.ordering import Order, order_of, sees_prices
from apps.orders.showing import order_csv, shown_lines
from apps.projects.checking import CheckedItem, check_project
from apps.projects.editing import locked_project
from apps.projects.models import Project
from apps.projects.pages.access import at_private_link, linked_project
from apps.projects.pages.words import site_line_of

_WHOLE_PERCENT = f"Give a whole number from 0 to {MOST_WASTE}."


class OptionsForm(forms.Form):
    waste = forms.IntegerField(
        label="Waste (%)",
        label_suffix="",
        min_value=0,
        max_value=MOST_WASTE,
        error_messages=dict.fromkeys(("required", "invalid", "min_value", "max_value"), _WHOLE_PERCENT),
    )
    fascia = forms.BooleanField(required=False)


def _order(request: HttpRequest, project: Project) -> tuple[Order, list[CheckedItem]]:
    spend(request, "lookups", len(project.items) - 1)
    checked, shows_prices = check_project(project), sees_prices(request.user)
    return order_of(checked, OrderOptions.of(project), project.unit_system, shows_prices=shows_prices), checked


def _page(request: HttpRequest, project: Project, key: dict[str, UUID]) -> dict[str, Any]:
    """Every link is by the key that the visitor came with, so that the read-only link leads to no private one."""
    order, checked = _order(request, project)
    return {
        "project": project,
        "order": order,
        "site_line": site_line_of(request, project),
        "lines": shown_lines(order),
        "items": [each for each in checked if each.outcome and each.outcome.shown.materials],
        "project_url": project.get_absolute_url() if "id" in key else reverse("projects:view", args=[project.view_key]),
        "links": {name: reverse(f"orders:{name}", kwargs=key) for name in ("list", "estimate", "csv")},
    }


@never_cache
@require_safe
def order_list(request: HttpRequest, **key: UUID) -> HttpResponse:
    return _show(request, linked_project(**key), key)


def _show(
    request: HttpRequest, project: Project, key: dict[str, UUID], refused: OptionsForm | None = None
) -> HttpResponse:
    page = _page(request, project, key)
    options = page["order"].options
    page["has_deck"] = any(getattr(each.outcome, "deck", None) for each in page["items"])
    page["has_cuts"] = any(each.cuts for each in page["lines"])
    if "id" in key:
        page["form"] = refused or OptionsForm(initial={"waste": options.waste, "fascia": options.fascia})
    return render(request, "orders/list.html", page, status=400 if refused else 200)


@never_cache
@require_safe
def estimate(request: HttpRequest, **key: UUID) -> HttpResponse:
    page = _page(request, linked_project(**key), key)
    if page["order"].total is None:
        return redirect(page["links"]["list"])
    return render(request, "orders/estimate.html", page | {"date": wording.date(timezone.localdate())})


@never_cache
@require_safe
def csv(request: HttpRequest, **key: UUID) -> HttpResponse:
    return order_csv(_order(request, linked_project(**key))[0])


@never_cache
@require_POST
@limited("saves")
@at_private_link
def save_options(request: HttpRequest, project: Project) -> HttpResponse:
    form = OptionsForm(request.POST)
    if not form.is_valid():
        return _show(request, project, {"id": project.pk}, form)
    with transaction.atomic():
        OrderOptions(locked_project(project.pk).pk, **form.cleaned_data).save()
    return redirect("orders:list", id=project.pk)
