"""Who may seal, and the certificate that each license is tied to."""

from django.contrib.auth.base_user import AbstractBaseUser
from django.contrib.auth.models import AnonymousUser, User
from django.db.models import QuerySet
from django.utils import timezone

from apps.accounts.confirmation import has_confirmed_email
from apps.accounts.models import Licence
from apps.accounts.notifications import notify
from apps.accounts.second_factor import authenticator_of


def current_licences(user: AbstractBaseUser | AnonymousUser) -> QuerySet[Licence]:
    """The user's unexpired licenses. One is valid through its expiration date, in UTC."""
    if not user.is_active:
        return Licence.objects.none()
    return Licence.objects.filter(user_id=user.pk, expires_on__gte=timezone.localdate())


def licence_for(user: AbstractBaseUser | AnonymousUser, state: str) -> Licence | None:
    """The user's unexpired license in a state, given by its code."""
    return current_licences(user).filter(state=state.strip().upper()).first()


def engineers_of(state: str) -> QuerySet[User]:
    """Those who hold an unexpired license in a state, given by its code."""
    licensed = Licence.objects.filter(state=state, expires_on__gte=timezone.localdate())
    return User.objects.filter(pk__in=licensed.values("user"), is_active=True)


def account_obstacles(user: User) -> list[str]:
    """What an engineer must do to their account before it can seal, a sentence for each."""
    steps = {
        "Confirm your email address.": has_confirmed_email(user),
        "Set up an authenticator app.": authenticator_of(user) is not None,
    }
    return [step for step, done in steps.items() if not done]


def notify_holder(licence: Licence, news: str) -> None:
    """Tells the holder of a change to their license, or of something done under it."""
    name = f"{licence.get_state_display()} license {licence.number}"
    notify(licence.user, f"Activity on your {licence.get_state_display()} license", f"{name}: {news}")


def enroll_certificate(licence: Licence, sha256: str, subject: str) -> bool:
    """Ties a license that has no certificate to this one. Says whether this is now the license's certificate."""
    row = Licence.objects.filter(pk=licence.pk)
    if row.filter(certificate_sha256="").update(certificate_sha256=sha256, certificate_subject=subject):
        notify_holder(licence, f"The certificate of “{subject}” (SHA-256 {sha256}) is now the only one that can seal.")
    return row.filter(certificate_sha256=sha256).exists()
