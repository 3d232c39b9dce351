"""The page on which staff set the site's name, logo, color, contact details and home site, and who may embed it."""

import re
import unicodedata
from typing import Any

from django import forms
from django.conf import settings
from django.contrib import admin, messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.urls import URLPattern, path, reverse
from django.utils.html import format_html

from apps.common.http.bodies import MEGABYTE, accepts_upload
from apps.embedding.origins import read_origins
from apps.operator.brand import brand_of
from apps.operator.colors import palette_of
from apps.operator.logos import MAX_SIDE, MOST_MEGABYTES, uploaded_logo
from apps.operator.models import Logo, SiteSettings
from apps.products.admin.base import ForStaff
from apps.reports.pdf.glyphs import printable

_PRINTED = ("name", "phone", "email", "website", "address")
# Well over a logo's limit, so that a photograph gets the form back with all that was typed.
_MEGABYTES_RECEIVED = 20


class SiteSettingsForm(forms.ModelForm[SiteSettings]):
    new_logo = forms.FileField(
        label="Logo",
        required=False,
        widget=forms.FileInput({"accept": "image/png,image/jpeg"}),
        help_text=f"A PNG or JPEG of up to {MOST_MEGABYTES} MB and {MAX_SIDE:,} pixels a side. It is shown on white.",
    )
    remove_logo = forms.BooleanField(label="Remove this logo", required=False)
    color = forms.CharField(
        required=False,
        help_text="For links, buttons and headings, such as #5b2a86. A light color is darkened until text can be read.",
    )
    website = forms.URLField(max_length=100, required=False, assume_scheme="https")

    class Meta:
        model = SiteSettings
        fields = ["name", "color", "phone", "email", "website", "address", "home_site", "embedding_sites"]
        widgets = {"embedding_sites": forms.Textarea({"rows": 4, "spellcheck": "false", "autocapitalize": "off"})}
        help_texts = {
            "name": "It is on every page, email and new report.",
            "home_site": "A new visitor's pages start from its wind and snow. They can change it or clear it.",
            "embedding_sites": "Put each on its own line, as in https://www.example.com. A name with www and one "
            "without it are two websites, so list both if both show pages. With none listed, nothing can be embedded.",
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["name"].widget.attrs["placeholder"] = brand_of(SiteSettings()).name

    def clean_color(self) -> str:
        typed: str = self.cleaned_data["color"].lower()
        if not typed:
            return ""
        if not (found := re.fullmatch(r"#?([0-9a-f]{3}|[0-9a-f]{6})", typed)):
            raise forms.ValidationError("Give the color as six hexadecimal digits, such as #5b2a86.")
        return "#" + (found[1] if len(found[1]) == 6 else "".join(digit * 2 for digit in found[1]))

    def clean_embedding_sites(self) -> str:
        return "\n".join(read_origins(self.cleaned_data["embedding_sites"]))

    def clean_new_logo(self) -> Logo | None:
        if not (upload := self.cleaned_data["new_logo"]):
            return None
        if upload.size > MOST_MEGABYTES * MEGABYTE:
            raise forms.ValidationError(f"The logo is larger than {MOST_MEGABYTES} MB. Save a smaller copy.")
        return uploaded_logo(upload)

    def clean(self) -> None:
        super().clean()
        for name in _PRINTED:
            text = self.cleaned_data[name] = " ".join(self.cleaned_data.get(name, "").split())
            if any(unicodedata.category(letter).startswith("C") for letter in text):
                self.add_error(name, "This holds an invisible character. Type it again, without pasting.")
            elif lacking := printable(text)[1]:
                self.add_error(name, f"A report's fonts cannot print “{lacking[0]}”. Write this without it.")
        if self.errors and self.cleaned_data.get("new_logo"):
            self.add_error("new_logo", "Choose the file again, since a browser does not keep it after an error.")


@admin.register(SiteSettings)
class SiteSettingsAdmin(ForStaff, admin.ModelAdmin[SiteSettings]):
    form = SiteSettingsForm
    readonly_fields = ["present_logo", "lines_to_copy"]
    autocomplete_fields = ["home_site"]

    def has_add_permission(self, request: HttpRequest, *args: Any, **kwargs: Any) -> bool:
        return False

    has_delete_permission = has_add_permission

    def get_urls(self) -> list[URLPattern]:
        view = accepts_upload(megabytes=_MEGABYTES_RECEIVED)(self.admin_site.admin_view(self.changelist_view))
        return [path("", view, name="operator_sitesettings_changelist")]

    def changelist_view(self, request: HttpRequest, extra_context: dict[str, Any] | None = None) -> HttpResponse:
        context = {"title": "Your site", "subtitle": None, "show_save_and_continue": False}
        return self.changeform_view(request, "1", extra_context=context)

    def get_object(self, request: HttpRequest, object_id: str, from_field: str | None = None) -> SiteSettings:
        return SiteSettings.objects.first() or SiteSettings(pk=1)

    def get_fieldsets(self, request: HttpRequest, obj: SiteSettings | None = None) -> Any:
        present = ["present_logo", "remove_logo"] if obj and obj.logo_id else []
        return [
            (None, {"fields": ["name", *present, "new_logo", "color"]}),
            ("Contact details, for pages, mail and reports", {"fields": ["phone", "email", "website", "address"]}),
            ("Home site", {"fields": ["home_site"]}),
            ("Embedding in other websites", {"fields": ["embedding_sites", "lines_to_copy"]}),
        ]

    @admin.display(description="Logo in use")
    def present_logo(self, row: SiteSettings) -> str:
        return format_html('<img class="logo" src="{}" alt="The logo">', reverse("operator:logo", args=[row.logo_id]))

    @admin.display(description="Lines to copy")
    def lines_to_copy(self, row: SiteSettings) -> str:
        return render_to_string("embedding/lines.html", {"base_url": settings.SPANWISE_BASE_URL})

    def save_model(self, request: HttpRequest, obj: SiteSettings, form: Any, change: bool) -> None:
        if logo := form.cleaned_data["new_logo"]:
            logo.keep()
        if logo or form.cleaned_data["remove_logo"]:
            obj.logo = logo
        obj.save()

    def response_change(self, request: HttpRequest, obj: SiteSettings) -> HttpResponse:
        messages.success(request, "Your site has been saved. Reports that were already requested stay as they are.")
        if obj.color:
            palette = palette_of(obj.color)
            if palette.main != obj.color:
                messages.info(request, f"Text in {obj.color} would be hard to read, so it is shown as {palette.main}.")
            if palette.is_like_a_verdict:
                messages.info(
                    request, "This color could be taken for a verdict's, so the answers themselves stay blue."
                )
        return redirect(request.path)
