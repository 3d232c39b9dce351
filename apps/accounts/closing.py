"""Closing an account. The caller deletes its projects and reports first."""

import secrets

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import ProtectedError
from django_otp.plugins.otp_totp.models import TOTPDevice

from apps.accounts.models import Profile
from apps.accounts.notifications import notify


@transaction.atomic
def close_account(user: User) -> None:
    """Deletes the account. If a seal or a log refers to it, an empty row stays, which nobody can sign in to."""
    if user.licences.exists():
        notify(user, "Your account was closed", "Your account was closed. Seals that you have made still stand.")
    user.licences.filter(seals=None).delete()
    try:
        user.delete()
    except ProtectedError:
        _empty(user)


def _empty(user: User) -> None:
    user.licences.update(seal_image=b"")
    user.api_keys.all().delete()
    user.webhooks.all().delete()
    user.account_events.all().delete()
    Profile.objects.filter(user=user).delete()
    TOTPDevice.objects.filter(user=user).delete()
    user.username, user.is_active = f"closed-{secrets.token_hex(8)}", False
    user.email = user.first_name = user.last_name = ""
    user.set_unusable_password()
    user.save()
