"""Signing up, signing in, and passwords."""

import contextlib

from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth import views as auth_views
from django.contrib.auth.forms import PasswordResetForm, SetPasswordForm
from django.contrib.auth.models import User
from django.contrib.messages.views import SuccessMessageMixin
from django.db import IntegrityError, transaction
from django.http import HttpResponse
from django.urls import reverse_lazy
from django.views.generic import FormView

from apps.accounts.confirmation import confirm_email, send_confirmation_link
from apps.accounts.keys import revoke_keys
from apps.accounts.notifications import notify
from apps.accounts.pages.forms import EMAIL_TAKEN, RequestResetForm, ResetForm, SignInForm, SignUpForm
from apps.common.limits.allowances import RateLimited, spend_on_mail
from apps.notifications.webhooks.endpoints import switch_off
from apps.notifications.webhooks.models import Endpoint


class SignUp(auth_views.RedirectURLMixin, FormView[SignUpForm]):
    form_class = SignUpForm
    template_name = "accounts/sign_up.html"
    next_page = "accounts:home"

    def form_valid(self, form: SignUpForm) -> HttpResponse:
        try:
            with transaction.atomic():
                user = form.save()
        except IntegrityError:  # the same form, sent twice at once
            form.add_error("email", EMAIL_TAKEN)
            return self.form_invalid(form)
        login(self.request, user)
        with contextlib.suppress(RateLimited):  # The account's page can send the link later.
            spend_on_mail(self.request, user.email, about="account")
            send_confirmation_link(user)
        return super().form_valid(form)


class SignIn(auth_views.LoginView):
    form_class = SignInForm
    template_name = "accounts/sign_in.html"


class ChangePassword(SuccessMessageMixin, auth_views.PasswordChangeView):  # type: ignore[type-arg]
    template_name = "accounts/password_change.html"
    success_url = reverse_lazy("accounts:home")
    success_message = "Your password has been changed."


class RequestPasswordReset(SuccessMessageMixin, auth_views.PasswordResetView):  # type: ignore[type-arg]
    form_class = RequestResetForm
    template_name = "accounts/password_reset.html"
    email_template_name = "accounts/password_reset_email.txt"
    success_url = reverse_lazy("accounts:sign_in")
    success_message = "If an account has that address, a link to reset its password is on its way."

    def form_valid(self, form: PasswordResetForm) -> HttpResponse:
        # Counted whether or not there is such an account, so that the limit does not tell who has one.
        spend_on_mail(self.request, form.cleaned_data["email"], about="account")
        return super().form_valid(form)


class ResetPassword(SuccessMessageMixin, auth_views.PasswordResetConfirmView):  # type: ignore[type-arg]
    form_class = ResetForm
    template_name = "accounts/password_set.html"
    success_url = reverse_lazy("accounts:sign_in")
    success_message = "Your password has been set. Sign in with it."

    @transaction.atomic
    def form_valid(self, form: "SetPasswordForm[User]") -> HttpResponse:
        user = form.user
        if user.licences.exists():
            notify(user, "Your password was reset", f"Your password was reset with a link sent to {user.email}.")
        confirm_email(user)  # The link came to that address.
        if form.cleaned_data.get("revoke_keys"):
            revoke_keys(user.api_keys.all())
            messages.success(self.request, "Your API keys have been revoked.")
        if form.cleaned_data.get("switch_off_webhooks"):
            switch_off(user.webhooks.all(), Endpoint.Off.PASSWORD_RESET)
            messages.success(self.request, "Your webhooks have been switched off.")
        return super().form_valid(form)
