from typing import Any

from django import forms
from django.contrib.auth import forms as auth_forms
from django.contrib.auth.models import User
from django.db.models import Q
from django.views.decorators.debug import sensitive_variables

from apps.accounts.models import MAX_COMPANY, MAX_NUMBER, ApiKey
from apps.notifications.mail import email_body, queue_mail
from apps.operator.brand import current_brand

EMAIL_TAKEN = "An account with this email address exists. Sign in, or reset its password."


class SignUpForm(auth_forms.BaseUserCreationForm[User]):
    """The email address is also the account's username."""

    email = forms.EmailField(label="Email", max_length=150, widget=forms.EmailInput({"autocomplete": "username"}))

    class Meta:
        model = User
        fields = ["email"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["password1"].help_text = "At least 8 characters, and not a common password."
        self.fields["password2"].help_text = ""

    def validate_password_for_user(self, user: User, password_field_name: str = "password2") -> None:
        # A weak password is the first field's fault, not its confirmation's.
        super().validate_password_for_user(user, "password1")  # type: ignore[misc]

    def clean_email(self) -> str:
        email: str = User.normalize_username(self.cleaned_data["email"]).lower()
        if User.objects.filter(Q(username__iexact=email) | Q(email__iexact=email)).exists():
            raise forms.ValidationError(EMAIL_TAKEN)
        self.instance.username = email
        return email


class SignInForm(auth_forms.AuthenticationForm):
    error_messages = {
        **auth_forms.AuthenticationForm.error_messages,
        "invalid_login": "That email address and password do not match an account.",
    }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].label = "Email or username"

    def clean_username(self) -> str:
        """Staff make accounts whose username is not their address; either signs in."""
        typed: str = self.cleaned_data["username"]
        if User.objects.filter(username=typed).exists():
            return typed
        return User.objects.filter(email__iexact=typed).values_list("username", flat=True).first() or typed


class ApiKeyForm(forms.ModelForm[ApiKey]):
    class Meta:
        model = ApiKey
        fields = ["name"]
        labels = {"name": "Name of the new key"}
        help_texts = {"name": "Where it will be used, such as “Quoting tool”."}


class LineField(forms.CharField):
    """Text on one line, which may be left empty."""

    def __init__(self, label: str, max_length: int, **options: Any) -> None:
        super().__init__(label=label, label_suffix="", max_length=max_length, required=False, **options)

    def to_python(self, value: Any) -> str:
        return " ".join((super().to_python(value) or "").split())


class ContractorForm(forms.Form):
    contractor = LineField("Contractor's company", MAX_COMPANY)
    contractor_license = LineField("Contractor's license number", MAX_NUMBER)
    contractor_phone = LineField("Contractor's phone", MAX_NUMBER, widget=forms.TextInput({"inputmode": "tel"}))


class RequestResetForm(auth_forms.PasswordResetForm):
    """Queues its email, so that a slow mail server does not hold up the page."""

    def send_mail(  # type: ignore[override]
        self, subject: str, template: str, context: dict[str, Any], sender: str | None, recipient: str, **options: Any
    ) -> None:
        subject = f"Reset your {current_brand().name} password"
        queue_mail(recipient, subject, email_body(template, **context))


class ResetForm(auth_forms.SetPasswordForm):  # type: ignore[type-arg]
    """Offers to revoke the account's API keys and switch off its webhooks, if it has any."""

    revoke_keys = forms.BooleanField(
        label="Also revoke my API keys",
        label_suffix="",
        required=False,
        help_text="Do this if someone else may have used your account. A key keeps working after a password changes.",
    )
    switch_off_webhooks = forms.BooleanField(
        label="Also switch off my webhooks",
        label_suffix="",
        required=False,
        help_text="A webhook that someone else added would keep sending them the links to your reports.",
    )

    def __init__(self, user: User | None, *args: Any, **kwargs: Any) -> None:
        super().__init__(user, *args, **kwargs)
        # A reset link that names no account has no user.
        if not user or not user.api_keys.filter(revoked_at=None).exists():
            del self.fields["revoke_keys"]
        if not user or not user.webhooks.filter(switched_off="").exists():
            del self.fields["switch_off_webhooks"]


class CodeField(forms.CharField):
    """A code from an authenticator app, which shows it with a space in the middle."""

    def __init__(self, **options: Any) -> None:
        widget = forms.TextInput({"autocomplete": "one-time-code", "inputmode": "numeric"})
        super().__init__(label="Code from your authenticator app", max_length=12, widget=widget, **options)

    def to_python(self, value: Any) -> str:
        return "".join((super().to_python(value) or "").split())


class PasswordCheckForm(forms.Form):
    """Asks for the password again, before something that a borrowed session must not do."""

    password = forms.CharField(
        label="Your password", strip=False, widget=forms.PasswordInput({"autocomplete": "current-password"})
    )

    def __init__(self, user: User, *args: Any) -> None:
        super().__init__(*args)
        self.user = user

    @sensitive_variables()
    def clean_password(self) -> None:
        if not self.user.check_password(self.cleaned_data["password"]):
            raise forms.ValidationError("That is not your password.")


class AuthenticatorForm(PasswordCheckForm):
    """Adds or removes an authenticator app."""

    code = CodeField()
