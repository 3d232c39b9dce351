"""Tells an account's holder what has been done to it, or in their name."""

from django.contrib.auth.models import User

from apps.accounts.models import AccountEvent, Profile
from apps.notifications.deliveries import record
from apps.notifications.mail import email, email_body


def notify(user: User, subject: str, text: str) -> None:
    """Lists the news on the account's page, and emails it.

    The address that was last confirmed hears too, so that changing an account's address does not silence it.
    """
    confirmed = Profile.objects.filter(user=user).values_list("confirmed_email", flat=True).first() or ""
    addresses = {address.lower(): address for address in (confirmed, user.email) if address}.values()
    body = email_body("accounts/notification.txt", text=text)
    record(AccountEvent(user=user, text=text), [email(address, subject, body) for address in addresses])
