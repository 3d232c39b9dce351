"""A signed-in user's own account: its address, API keys and authenticator app, and closing it."""

import base64
from typing import cast

from django.contrib import messages
from django.contrib.auth import logout
from django.contrib.auth.decorators import login_required
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST, require_safe
from django_otp.plugins.otp_totp.models import TOTPDevice, default_key

from apps.accounts import confirmation, second_factor
from apps.accounts.closing import close_account
from apps.accounts.contractors import contractor_of, remember_contractor
from apps.accounts.keys import create_key, revoke_keys
from apps.accounts.licences import current_licences
from apps.accounts.pages.forms import ApiKeyForm, AuthenticatorForm, ContractorForm, PasswordCheckForm
from apps.common.limits.allowances import spend_on_mail
from apps.common.pictures import qr_code
from apps.reports.deletion import delete_work_of

EVENTS_SHOWN = 30
NEW_KEY = "new_authenticator_key"


def signed_in_user(request: HttpRequest) -> User:
    """The user of a view that is behind `login_required`."""
    return cast(User, request.user)


@login_required
@never_cache
def home(request: HttpRequest) -> HttpResponse:
    """The account's page. A POST makes an API key."""
    user = signed_in_user(request)
    form = ApiKeyForm(request.POST if request.method == "POST" else None)
    secret = None
    if form.is_valid():
        # Shown in this reply alone: a redirect would have to keep it in the session or a cookie.
        _, secret = create_key(user, form.cleaned_data["name"])
        form = ApiKeyForm()
    context = {
        "form": form,
        "contractor_form": ContractorForm(initial=contractor_of(user)),
        "secret": secret,
        "keys": user.api_keys.all(),
        "licences": user.licences.all(),
        "current_licences": current_licences(user),
        "confirmed": confirmation.has_confirmed_email(user),
        "authenticator": second_factor.authenticator_of(user),
        "events": user.account_events.all()[:EVENTS_SHOWN],
    }
    return render(request, "accounts/home.html", context)


@login_required
@require_POST
def save_contractor(request: HttpRequest) -> HttpResponse:
    """Changes what the account's new projects start with."""
    if not (form := ContractorForm(request.POST)).is_valid():
        return render(request, "accounts/contractor.html", {"form": form}, status=400)
    remember_contractor(signed_in_user(request), form.cleaned_data)
    messages.success(request, "The contractor has been saved. Your new projects will start with it.")
    return redirect("accounts:home")


@login_required
@require_POST
def revoke_key(request: HttpRequest, key_id: int) -> HttpResponse:
    """Revokes one of the user's own API keys."""
    if revoke_keys(signed_in_user(request).api_keys.filter(pk=key_id)):
        messages.success(request, "The key has been revoked.")
    return redirect("accounts:home")


@login_required
@require_POST
def send_confirmation(request: HttpRequest) -> HttpResponse:
    """Emails the link that confirms the account's address."""
    user = signed_in_user(request)
    if user.email and not confirmation.has_confirmed_email(user):
        spend_on_mail(request, user.email, about="account")
        confirmation.send_confirmation_link(user)
        messages.success(request, f"A link is on its way to {user.email}. Open it within three days.")
    return redirect("accounts:home")


@login_required
@require_safe
def confirm_email(request: HttpRequest, token: str) -> HttpResponse:
    """The emailed link. It needs a sign-in, so that a stray click cannot confirm a stranger's account."""
    if confirmation.confirm_by_link(signed_in_user(request), token):
        messages.success(request, "Your email address is confirmed.")
    else:
        messages.error(request, "That link has expired, or was sent for another account. Ask for a new one below.")
    return redirect("accounts:home")


@sensitive_post_parameters()
@login_required
@never_cache
def authenticator(request: HttpRequest) -> HttpResponse:
    """Sets up an authenticator app, or removes the one that is set up."""
    user = signed_in_user(request)
    form = AuthenticatorForm(user, request.POST if request.method == "POST" else None)
    key = None if second_factor.authenticator_of(user) else request.session.setdefault(NEW_KEY, default_key())
    if form.is_valid():
        try:
            if key:
                second_factor.add_authenticator(user, key, form.cleaned_data["code"])
                del request.session[NEW_KEY]
            else:
                second_factor.check_code(user, form.cleaned_data["code"], request.session)
                second_factor.remove_authenticator(user, "you")
        except ValidationError as error:
            form.add_error("code", error)
        else:
            messages.success(request, f"Your authenticator app has been {'set up' if key else 'removed'}.")
            return redirect("accounts:home")
    if not key:
        return render(request, "accounts/authenticator_remove.html", {"form": form})
    picture = qr_code(TOTPDevice(user=user, key=key).config_url, border=4)
    context = {
        "form": form,
        "qr_code": base64.b64encode(picture.encode()).decode(),
        "setup_key": base64.b32encode(bytes.fromhex(key)).decode(),
    }
    return render(request, "accounts/authenticator_add.html", context)


@sensitive_post_parameters()
@login_required
@never_cache
def close(request: HttpRequest) -> HttpResponse:
    """Closes the account, with its projects and reports. Staff must first stop being staff."""
    user = signed_in_user(request)
    form = None if user.is_staff else PasswordCheckForm(user, request.POST if request.method == "POST" else None)
    if form and form.is_valid():
        with transaction.atomic():
            delete_work_of(user)
            close_account(user)
        logout(request)
        messages.success(request, "Your account has been closed.")
        return redirect("accounts:sign_in")
    context = {"form": form, "has_sealed": user.licences.exclude(seals=None).exists()}
    return render(request, "accounts/close.html", context)
