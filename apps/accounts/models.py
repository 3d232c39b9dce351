"""What Spanwise knows of an account: its confirmed address, licenses and API keys, and what has changed in them."""

from typing import Any

from django.conf import settings
from django.db import models
from django.utils import timezone

from apps.accounts.states import STATES

MAX_COMPANY, MAX_NUMBER = 120, 40


class NamesContractor(models.Model):
    """What a permit set's title block says of the contractor."""

    contractor = models.CharField("contractor's company", max_length=MAX_COMPANY, blank=True, default="", db_default="")
    contractor_license = models.CharField(
        "contractor's license number", max_length=MAX_NUMBER, blank=True, default="", db_default=""
    )
    contractor_phone = models.CharField(
        "contractor's phone", max_length=MAX_NUMBER, blank=True, default="", db_default=""
    )

    class Meta:
        abstract = True


def state_choices() -> dict[str, str]:
    """The states, as a callable, so that a change to the list needs no migration."""
    return STATES


class Profile(NamesContractor):
    """What Django's own user lacks. An account with no row here has confirmed nothing."""

    user = models.OneToOneField(settings.AUTH_USER_MODEL, models.CASCADE, primary_key=True, related_name="profile")
    # The address itself, and not a flag, so that a changed address is not a confirmed one.
    confirmed_email = models.EmailField(blank=True)
    predates_confirmation = models.BooleanField(
        default=False, help_text="It was made before addresses were confirmed, and keeps its mail limits."
    )

    def __str__(self) -> str:
        return self.user.get_username()


class AccountEvent(models.Model):
    """A change that the account's holder is told of. Their account page lists these, so it needs no mail server."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="account_events")
    text = models.TextField()
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.text


class Licence(models.Model):
    """An engineer's license in one state. Staff enter it, having checked it with the state's board."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="licences")
    engineer_name = models.CharField(max_length=120, help_text="As it is to appear on a sealed report.")
    state = models.CharField(max_length=2, choices=state_choices)
    number = models.CharField(max_length=40)
    expires_on = models.DateField(help_text="The last day on which it is valid.")
    seal_image = models.BinaryField(blank=True, default=b"")  # a PNG, or empty
    # The one certificate that may sign under this license. If it is blank, the next seal enrolls one.
    certificate_sha256 = models.CharField("certificate's SHA-256", max_length=64, blank=True, editable=False)
    certificate_subject = models.TextField(blank=True, editable=False)

    class Meta:
        verbose_name = "license"
        ordering = ["engineer_name", "state"]
        constraints = [
            models.UniqueConstraint(fields=["user", "state"], name="one_licence_per_state"),
            models.UniqueConstraint(fields=["state", "number"], name="one_holder_per_licence"),
        ]

    def __str__(self) -> str:
        return f"{self.engineer_name}, {self.state} {self.number}"

    def save(self, *args: Any, **options: Any) -> None:
        if self.pk and Licence.objects.filter(pk=self.pk).exclude(user_id=self.user_id).exists():
            raise ValueError("A license's holder never changes.")
        super().save(*args, **options)


class SealWording(models.Model):
    """The statement that a state's board requires beside a seal."""

    state = models.CharField(max_length=2, choices=state_choices, unique=True)
    text = models.TextField(
        "required wording", max_length=600, help_text="Printed beside every new seal in this state, exactly as typed."
    )

    class Meta:
        ordering = ["state"]
        verbose_name = "state's seal wording"
        verbose_name_plural = "states' seal wording"

    def __str__(self) -> str:
        return self.get_state_display()


class ApiKey(models.Model):
    """A key to the API. Only a digest of its secret is kept."""

    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="api_keys")
    name = models.CharField(max_length=80)
    prefix = models.CharField(max_length=12, help_text="The key's first characters, to tell it from others.")
    digest = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(auto_now_add=True)
    revoked_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["-id"]
        verbose_name = "API key"

    def __str__(self) -> str:
        return f"{self.name} ({self.prefix}…)"
