from typing import Any

from django.contrib import admin
from django.contrib.admin.helpers import AdminForm
from django.db import models
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import URLPattern, path

from apps.common.http.bodies import accepts_upload
from apps.common.limits.allowances import limited
from apps.common.spreadsheets.limits import MOST_MEGABYTES
from apps.products.admin.base import ForStaff
from apps.sites.importing.form import ImportForm
from apps.sites.importing.storing import store_sites
from apps.sites.models import NamedSite

_FALLBACKS = ["wind_unit", "snow_unit", "name_column", "wind_column", "snow_column", "sheet"]
_DETAILS = [name for name in ImportForm.base_fields if name not in ("file", *_FALLBACKS)]
_IMPORT_FIELDSETS: Any = [
    (None, {"fields": ["file"]}),
    ("What the file does not say", {"fields": _DETAILS}),
    ("If a unit or a heading is not recognized", {"fields": _FALLBACKS, "classes": ["collapse"]}),
]


@admin.register(NamedSite)
class NamedSiteAdmin(ForStaff, admin.ModelAdmin[NamedSite]):
    list_display = ["name", "state", "wind_speed", "speed_level", "edition", "snow_load", "checked_on"]
    list_filter = ["state", "special_wind_region"]
    search_fields = ["name", "source"]
    formfield_overrides = {models.URLField: {"assume_scheme": "https"}}
    fieldsets = [
        (None, {"fields": ["name", "state"]}),
        ("Wind", {"fields": ["wind_speed", "category_i_wind_speed", "speed_level", "edition", "special_wind_region"]}),
        ("Snow", {"fields": ["snow_load", "snow_level"]}),
        ("Where they came from", {"fields": ["source", "source_url", "source_date", "checked_on"]}),
    ]

    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view(limited("uploads")(self.import_view))
        importing = path("import/", accepts_upload(megabytes=MOST_MEGABYTES)(view), name="import_sites")
        return [importing, *super().get_urls()]

    def import_view(self, request: HttpRequest) -> HttpResponse:
        """Imports a spreadsheet of sites, or shows what importing it would change."""
        form = ImportForm(request.POST, request.FILES) if request.method == "POST" else ImportForm()
        outcome, is_check = None, "check" in request.POST
        if form.is_valid():
            outcome = store_sites(form.read, dry_run=is_check)
            if not is_check:
                for text in (outcome.summary, *form.read.notes):
                    self.message_user(request, text)
                return redirect("admin:calculations_namedsite_changelist")
        context: dict[str, Any] = {"title": "Import sites", "opts": self.opts, "form": form, "outcome": outcome}
        context["fieldsets"] = AdminForm(form, _IMPORT_FIELDSETS, {})  # type: ignore[arg-type]
        template = "admin/calculations/namedsite/import.html"
        return render(
            request, template, self.admin_site.each_context(request) | context, status=400 if form.errors else 200
        )
