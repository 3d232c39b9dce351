from typing import Any

from django import forms
from django.contrib.auth import forms as auth_forms
from django.contrib.auth.models import User
from django.db.models import Q

from apps.accounts.models import ApiKey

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
