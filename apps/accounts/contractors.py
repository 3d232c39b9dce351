"""The contractor whom an account names on its permit sets."""

from collections.abc import Mapping

from django.contrib.auth.models import User

from apps.accounts.models import Profile

CONTRACTOR = ("contractor", "contractor_license", "contractor_phone")


def contractor_of(user: User | None) -> dict[str, str]:
    """Those of the company, license number and phone that the account remembers."""
    kept = Profile.objects.filter(user=user).values(*CONTRACTOR).first() if user else None
    return {name: str(text) for name, text in (kept or {}).items() if text}


def remember_contractor(user: User, details: Mapping[str, str]) -> None:
    """All three are replaced together, so that one company is never given another's license."""
    Profile.objects.update_or_create(user=user, defaults={name: details.get(name, "") for name in CONTRACTOR})
