from django.conf import settings
from django.contrib import messages
from django.contrib.auth import login
from django.contrib.auth import views as auth_views
from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.contrib.messages.views import SuccessMessageMixin
from django.db import IntegrityError, transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse_lazy
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST
from django.views.generic import FormView

from apps.accounts.forms import EMAIL_TAKEN, ApiKeyForm, SignInForm, SignUpForm
from apps.accounts.keys import create_key, revoke_keys
from apps.accounts.licences import current_licences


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
        return super().form_valid(form)


class SignIn(auth_views.LoginView):
    form_class = SignInForm
    template_name = "accounts/sign_in.html"


class ChangePassword(SuccessMessageMixin, auth_views.PasswordChangeView):  # type: ignore[type-arg]
    template_name = "accounts/password_change.html"
    success_url = reverse_lazy("accounts:home")
    success_message = "Your password has been changed."


class RequestPasswordReset(SuccessMessageMixin, auth_views.PasswordResetView):  # type: ignore[type-arg]
    template_name = "accounts/password_reset.html"
    subject_template_name = "accounts/password_reset_subject.txt"
    email_template_name = "accounts/password_reset_email.txt"
    # The link is built from the setting, never from the request's Host header.
    extra_email_context = {"base_url": settings.SPANWISE_BASE_URL, "company": settings.SPANWISE_COMPANY_NAME}
    success_url = reverse_lazy("accounts:sign_in")
    success_message = "If an account has that address, a link to reset its password is on its way."


class ResetPassword(SuccessMessageMixin, auth_views.PasswordResetConfirmView):  # type: ignore[type-arg]
    template_name = "accounts/password_set.html"
    success_url = reverse_lazy("accounts:sign_in")
    success_message = "Your password has been set. Sign in with it."


@login_required
@never_cache
def home(request: HttpRequest) -> HttpResponse:
    user = request.user
    assert isinstance(user, User)
    form = ApiKeyForm(request.POST if request.method == "POST" else None)
    secret = None
    if form.is_valid():
        # Shown in this reply alone: a redirect would have to keep it in the session or a cookie.
        _, secret = create_key(user, form.cleaned_data["name"])
        form = ApiKeyForm()
    context = {
        "form": form,
        "secret": secret,
        "keys": user.api_keys.all(),
        "licences": user.licences.all(),
        "current_licences": current_licences(user),
    }
    return render(request, "accounts/home.html", context)


@login_required
@require_POST
def revoke_key(request: HttpRequest, key_id: int) -> HttpResponse:
    assert isinstance(request.user, User)
    if revoke_keys(request.user.api_keys.filter(pk=key_id)):
        messages.success(request, "The key has been revoked.")
    return redirect("accounts:home")
