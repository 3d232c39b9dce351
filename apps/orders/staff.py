"""The staff page for SKUs and prices."""

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from apps.common.http.bodies import accepts_upload
from apps.common.limits.allowances import limited
from apps.common.spreadsheets.limits import MOST_MEGABYTES
from apps.common.spreadsheets.problems import shortened
from apps.common.spreadsheets.writing import download
from apps.datasets.staff.access import staff_only
from apps.orders.models import PriceSettings, Sku
from apps.orders.ordering import sees_prices
from apps.orders.prices.exporting import SHEETS, SUFFIXES, price_sheet, row_in_brief
from apps.orders.prices.form import ImportForm
from apps.orders.prices.storing import store_prices

_MOST_SHOWN = 50


@accepts_upload(megabytes=MOST_MEGABYTES)
@staff_only
@require_http_methods(["GET", "HEAD", "POST"])
@limited("uploads")
def prices(request: HttpRequest) -> HttpResponse:
    """Imports a price list, or shows what importing it would change."""
    form = ImportForm(request.POST, request.FILES) if request.method == "POST" else ImportForm()
    page = {"form": form, "skus": Sku.objects.count(), "priced": Sku.objects.exclude(price=None).count()}
    if form.is_valid():
        stored = store_prices(form.read, replace=form.cleaned_data["replace"], dry_run="check" in request.POST)
        if "check" not in request.POST:
            messages.success(request, stored.summary)
            for note in form.read.notes:
                messages.warning(request, note)
            return redirect("orders:prices")
        changes = [f"{word}: {row_in_brief(sku)}" for word, sku in stored.changes]
        page |= {"stored": stored, "changes": shortened(changes, _MOST_SHOWN)}
    return render(
        request, "orders/prices.html", page | {"is_public": sees_prices(None)}, status=400 if form.errors else 200
    )


@staff_only
@require_POST
def show_to_visitors(request: HttpRequest) -> HttpResponse:
    PriceSettings.objects.update_or_create(pk=1, defaults={"shown_to_visitors": request.POST.get("show") == "yes"})
    return redirect("orders:prices")


@staff_only
@require_safe
def export(request: HttpRequest, sheet: str, suffix: str) -> HttpResponse:
    if sheet not in SHEETS or suffix not in SUFFIXES:
        raise Http404
    return download(price_sheet(sheet, suffix), f"{sheet}-price-list.{suffix}")
