import base64
from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.html import format_html

from apps.accounts.keys import revoke_keys
from apps.accounts.models import ApiKey, Licence
from apps.accounts.seals import seal_png


class LicenceForm(forms.ModelForm[Licence]):
    seal_upload = forms.FileField(label="New seal image", required=False, help_text="A PNG or JPEG, up to 2 MB.")
    remove_seal = forms.BooleanField(label="Remove the seal image", required=False)

    class Meta:
        model = Licence
        fields = ["user", "engineer_name", "state", "number", "expires_on"]

    def clean_seal_upload(self) -> bytes | None:
        upload = self.cleaned_data["seal_upload"]
        return seal_png(upload) if upload else None

    def save(self, commit: bool = True) -> Licence:
        if self.cleaned_data["seal_upload"] or self.cleaned_data["remove_seal"]:
            self.instance.seal_image = self.cleaned_data["seal_upload"] or b""
        return super().save(commit)


@admin.register(Licence)
class LicenceAdmin(admin.ModelAdmin[Licence]):
    form = LicenceForm
    list_display = ["engineer_name", "state", "number", "expires_on", "user"]
    search_fields = ["engineer_name", "number", "user__username"]
    autocomplete_fields = ["user"]
    readonly_fields = ["seal"]

    def seal(self, licence: Licence) -> str:
        if not licence.seal_image:
            return "None on file"
        image = base64.b64encode(licence.seal_image).decode()
        return format_html('<img src="data:image/png;base64,{}" alt="The seal on file" width="160">', image)


@admin.register(ApiKey)
class ApiKeyAdmin(admin.ModelAdmin[ApiKey]):
    """Staff can see and revoke keys. Owners make their own."""

    list_display = fields = readonly_fields = ("name", "prefix", "user", "created_at", "revoked_at")
    search_fields = ["name", "prefix", "user__username"]
    actions = ["revoke"]

    def has_add_permission(self, request: HttpRequest, *args: Any) -> bool:
        return False

    @admin.action(description="Revoke the selected keys", permissions=["change"])
    def revoke(self, request: HttpRequest, keys: QuerySet[ApiKey]) -> None:
        self.message_user(request, f"Keys revoked: {revoke_keys(keys)}.")
