from collections.abc import Mapping
from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile

from apps.accounts.pages.forms import CodeField
from apps.projects.details import MAX_NAME
from apps.reports.orders import DETAILS, MAX_COMMENT, PAPERS

MAX_PKCS12_BYTES = 100_000
MAX_PDF_MEGABYTES = 20


class PlainForm(forms.Form):
    """A form whose labels end in no colon."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.label_suffix = ""


class OptionsForm(PlainForm):
    """A report's options, with the problems that the request found. It checks nothing itself."""

    change = forms.Field(
        label="What has changed",
        required=False,
        help_text="For the revision history.",
        widget=forms.TextInput({"maxlength": MAX_NAME}),
    )
    detail = forms.Field(label="Kind of report", required=False, widget=forms.Select(choices=list(DETAILS.items())))
    appendix = forms.Field(
        label="Add the calculations to a permit set, as an appendix", required=False, widget=forms.CheckboxInput
    )
    paper = forms.Field(required=False, widget=forms.Select(choices=list(PAPERS.items())))
    email = forms.Field(
        required=False,
        help_text="Optional. The report's private link is sent here, with news of any review.",
        widget=forms.EmailInput({"maxlength": 254, "autocomplete": "email"}),
    )

    def __init__(self, values: Mapping[str, str], errors: Mapping[str, list[str]]) -> None:
        super().__init__(values)
        for name, problems in errors.items():
            self.add_error(name if name in self.fields else None, forms.ValidationError(problems))


class AskForm(PlainForm):
    note = forms.CharField(
        label="Note to the engineer", max_length=MAX_COMMENT, required=False, widget=forms.Textarea({"rows": 2})
    )


class ReturnForm(PlainForm):
    comment = forms.CharField(
        label="Comment",
        max_length=MAX_COMMENT,
        help_text="The requester sees this, without your name.",
        widget=forms.Textarea({"rows": 4}),
    )


class CodeForm(PlainForm):
    code = CodeField()


class SignedPdfForm(PlainForm):
    signed = forms.FileField(
        label="The signed PDF",
        help_text=f"The file that your signing program saved, up to {MAX_PDF_MEGABYTES} MB.",
        widget=forms.FileInput({"accept": "application/pdf,.pdf"}),
    )

    def clean_signed(self) -> bytes:
        return b"".join(self.cleaned_data["signed"].chunks())


class WithdrawalForm(PlainForm):
    reason = forms.CharField(
        label="Reason",
        max_length=MAX_COMMENT,
        help_text="Anyone who verifies the report will read this.",
        widget=forms.Textarea({"rows": 4}),
    )


class KeyForm(PlainForm):
    pkcs12 = forms.FileField(
        label="Your certificate file (.p12 or .pfx)",
        help_text="It is used once, in memory, and is never stored.",
        widget=forms.FileInput({"accept": ".p12,.pfx"}),
    )
    password = forms.CharField(
        label="Its password",
        max_length=500,
        required=False,
        strip=False,
        widget=forms.PasswordInput({"autocomplete": "off"}),
    )

    def clean_pkcs12(self) -> bytes:
        upload: UploadedFile[bytes] = self.cleaned_data["pkcs12"]
        if (upload.size or 0) > MAX_PKCS12_BYTES:
            raise forms.ValidationError(
                f"This is over {MAX_PKCS12_BYTES // 1000} kB, too large for a certificate file."
            )
        return b"".join(upload.chunks())


class PdfForm(PlainForm):
    pdf = forms.FileField(
        label="Drop the PDF here, or choose it",
        help_text=f"Up to {MAX_PDF_MEGABYTES} MB. It is compared and not kept.",
        widget=forms.FileInput({"accept": "application/pdf,.pdf"}),
    )
