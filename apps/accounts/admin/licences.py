"""Staff keep the licenses on file. The holder is told of all that they do here."""

import base64
from typing import Any

from asn1crypto import pem, x509  # type: ignore[import-untyped]
from django import forms
from django.contrib import admin
from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.html import format_html

from apps.accounts.admin.access import StaffMayView
from apps.accounts.licences import notify_holder
from apps.accounts.models import Licence, SealWording
from apps.accounts.seal_images import seal_png
from apps.products.admin.base import ForStaff
from apps.reports.pdf.typesetter import SignatureError, SignerRules

NOT_ONES_OWN = "Choose an account other than your own. Another member of staff must enter your license."
CHANGES = {
    "seal_upload": "The seal image was replaced.",
    "remove_seal": "The seal image was removed.",
    "remove_certificate": "The enrolled certificate was removed, so your next seal enrolls a new one.",
}


class LicenceForm(forms.ModelForm[Licence]):
    seal_upload = forms.FileField(label="New seal image", required=False, help_text="A PNG or JPEG, up to 2 MB.")
    remove_seal = forms.BooleanField(label="Remove the seal image", required=False)
    certificate_upload = forms.FileField(
        label="New certificate",
        required=False,
        help_text="The engineer's public certificate (.cer, .crt or .pem). With none, their next seal enrolls one.",
    )
    remove_certificate = forms.BooleanField(
        label="Remove the enrolled certificate",
        required=False,
        help_text="For a renewed or lost certificate. First make sure that it is the engineer who is asking.",
    )

    class Meta:
        model = Licence
        fields = ["user", "engineer_name", "state", "number", "expires_on"]

    def clean_seal_upload(self) -> bytes | None:
        upload = self.cleaned_data["seal_upload"]
        return seal_png(upload) if upload else None

    def clean_certificate_upload(self) -> tuple[str, str] | None:
        if not (upload := self.cleaned_data["certificate_upload"]):
            return None
        from apps.reports.pdf import certificates  # pyHanko is slow to import, and few requests need it.

        content, name = upload.read(), self.cleaned_data.get("engineer_name")
        try:
            certificate = x509.Certificate.load(pem.unarmor(content)[2] if pem.detect(content) else content)
            certificates.check_fitness(certificate)
            sha256, subject = certificate.sha256.hex(), certificates.readable(certificate.subject)
            if name and not certificates.bears_name(certificate, SignerRules(name, sha256)):
                raise forms.ValidationError(f"The certificate is made out to “{subject}”, and the license to “{name}”.")
            return sha256, subject
        except SignatureError as error:
            raise forms.ValidationError(str(error)) from None
        except (ValueError, TypeError, KeyError):
            raise forms.ValidationError(
                "The file cannot be read as a certificate. Use a .cer, .crt or .pem file, never a .p12 or .pfx."
            ) from None

    def clean_state(self) -> str:
        # Django skips a unique constraint that has a read-only field, as the holder is once the license is saved.
        state: str = self.cleaned_data["state"]
        if self.instance.pk and self.instance.user.licences.exclude(pk=self.instance.pk).filter(state=state).exists():
            raise forms.ValidationError("This engineer already has a license in that state.")
        return state

    def save(self, commit: bool = True) -> Licence:
        licence, given = self.instance, self.cleaned_data
        if given["seal_upload"] or given["remove_seal"]:
            licence.seal_image = given["seal_upload"] or b""
        if given["certificate_upload"] or given["remove_certificate"]:
            licence.certificate_sha256, licence.certificate_subject = given["certificate_upload"] or ("", "")
        return super().save(commit)

    def describe_changes(self) -> list[str]:
        """What saving has changed, a sentence for each."""
        changes = []
        for name in self.changed_data:
            if name == "certificate_upload":
                changes.append("A certificate was enrolled: SHA-256 {}, of “{}”.".format(*self.cleaned_data[name]))
            elif name in CHANGES:
                changes.append(CHANGES[name])
            else:
                changes.append(f"“{self[name].label}” went from {self.initial[name]} to {self.cleaned_data[name]}.")
        return changes


@admin.register(Licence)
class LicenceAdmin(StaffMayView, admin.ModelAdmin[Licence]):
    form = LicenceForm
    list_display = ["engineer_name", "state", "number", "expires_on", "user"]
    search_fields = ["engineer_name", "number", "user__username"]
    autocomplete_fields = ["user"]
    fieldsets = [
        (None, {"fields": ["user", "engineer_name", "state", "number", "expires_on"]}),
        ("Seal image", {"fields": ["seal", "seal_upload", "remove_seal"]}),
        ("Signing certificate", {"fields": ["certificate", "certificate_upload", "remove_certificate"]}),
    ]

    # Staff status is enough for anyone else's license. One's own takes Django's permission.
    def has_add_permission(self, request: HttpRequest) -> bool:
        return self.has_view_permission(request)

    def has_change_permission(self, request: HttpRequest, obj: Licence | None = None) -> bool:
        return self._keeps(request, obj) or super().has_change_permission(request, obj)

    def has_delete_permission(self, request: HttpRequest, obj: Licence | None = None) -> bool:
        return self._keeps(request, obj) or super().has_delete_permission(request, obj)

    def _keeps(self, request: HttpRequest, licence: Licence | None) -> bool:
        return self.has_view_permission(request) and (licence is None or licence.user_id != request.user.pk)

    def formfield_for_foreignkey(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if not super().has_add_permission(request):
            kwargs["queryset"] = User.objects.exclude(username=request.user.get_username())
            kwargs["error_messages"] = {"invalid_choice": NOT_ONES_OWN}
        return super().formfield_for_foreignkey(db_field, request, **kwargs)

    def get_readonly_fields(self, request: HttpRequest, obj: Licence | None = None) -> list[str]:
        # Otherwise staff could give their own license an engineer's number, seal, and change it back.
        fixed = [] if obj is None else ["user", "state", "number"] if obj.seals.exists() else ["user"]
        return ["seal", "certificate", *fixed]

    @admin.display(description="On file")
    def seal(self, licence: Licence) -> str:
        if not licence.seal_image:
            return "None"
        image = base64.b64encode(licence.seal_image).decode()
        return format_html('<img src="data:image/png;base64,{}" alt="The seal on file" width="160">', image)

    @admin.display(description="Enrolled")
    def certificate(self, licence: Licence) -> str:
        if not licence.certificate_sha256:
            return "None"
        return format_html("{}<br>SHA-256 {}", licence.certificate_subject, licence.certificate_sha256)

    def save_model(self, request: HttpRequest, obj: Licence, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        if not change:
            notify_holder(obj, f"It was added to your account by {request.user}, in the name of “{obj.engineer_name}”.")
        elif changes := form.describe_changes():
            notify_holder(obj, " ".join([f"It was changed by {request.user}.", *changes]))

    def delete_model(self, request: HttpRequest, obj: Licence) -> None:
        notify_holder(obj, f"It was removed from your account by {request.user}.")
        super().delete_model(request, obj)

    def delete_queryset(self, request: HttpRequest, queryset: QuerySet[Licence]) -> None:
        for licence in queryset:
            self.delete_model(request, licence)


@admin.register(SealWording)
class SealWordingAdmin(ForStaff, admin.ModelAdmin[SealWording]):
    list_display = ["state", "text"]
