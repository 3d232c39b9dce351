"""An account's endpoints, and what is sent to them."""

import base64
import secrets
import uuid
from urllib.parse import urlsplit

from django.conf import settings
from django.contrib.contenttypes.fields import GenericRelation
from django.db import models
from django.urls import reverse
from django.utils import timezone

from apps.common.models import IdempotencyKey

LONGEST_URL = 2000


def new_secret() -> str:
    return "whsec_" + base64.b64encode(secrets.token_bytes(32)).decode()


class Endpoint(models.Model):
    """Where an account's webhooks go. Its URL may hold a token, so only that account is shown more than the host."""

    class Off(models.TextChoices):
        GONE = "gone", "It was switched off because its receiver answered 410 Gone."
        PASSWORD_RESET = "password_reset", "It was switched off when the account's password was reset."
        STAFF = "staff", "It was switched off by this site's staff."

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, related_name="webhooks")
    url = models.CharField("URL", max_length=LONGEST_URL)
    events = models.JSONField(help_text="The types that it asked for.")
    secret = models.CharField(max_length=80, default=new_secret, editable=False)
    switched_off = models.CharField(max_length=20, choices=Off, blank=True)
    created_at = models.DateTimeField(default=timezone.now)
    tried_at = models.DateTimeField(default=timezone.now, help_text="Whichever has waited longest goes first.")
    idempotency_keys = GenericRelation(IdempotencyKey)

    class Meta:
        ordering = ["created_at"]
        verbose_name = "webhook"

    def __str__(self) -> str:
        return f"webhook {self.pk}"

    def get_absolute_url(self) -> str:
        return reverse("webhooks:detail", args=[self.pk])

    @property
    def host(self) -> str:
        return urlsplit(self.url).hostname or ""

    @property
    def is_failing(self) -> bool:
        ended = self.deliveries.exclude(result__in=["", Delivery.Result.UNFINISHED])
        last = ended.order_by("attempted_at").last()
        return last is not None and not 200 <= (last.http_status or 0) < 300


class Delivery(models.Model):
    """One event, for one endpoint. Its id is the `webhook-id` of every attempt."""

    class Status(models.TextChoices):
        PENDING = "pending"
        DELIVERED = "delivered"
        FAILED = "failed"
        CANCELED = "canceled"

    class Result(models.TextChoices):
        """How an attempt ended. These are coarse, so that an account cannot map a network with them."""

        ANSWERED = "answered", "The receiver answered."
        NO_ADDRESS = "no_address", "The host was not found, or has no address that this site may send to."
        CERTIFICATE = "certificate", "The receiver's TLS certificate could not be verified."
        NO_ANSWER = "no_answer", "The receiver could not be reached, or gave no valid answer in time."
        UNFINISHED = "unfinished", "The attempt is under way, or was cut short."

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    # With a constraint, deleting an endpoint could undo the issuing or sealing that was being recorded just then.
    endpoint = models.ForeignKey(Endpoint, models.CASCADE, related_name="deliveries", db_constraint=False)
    type = models.CharField(max_length=40)
    data = models.JSONField(null=True, help_text="Null once it has been canceled.")
    topic = models.CharField(max_length=40, blank=True, db_index=True, help_text="What it is about, to call it off by.")
    created_at = models.DateTimeField(default=timezone.now, db_index=True)
    request_id = models.CharField(max_length=64, blank=True)

    attempts = models.PositiveSmallIntegerField(default=0)
    due_at = models.DateTimeField(null=True, default=timezone.now, db_index=True)
    sent_at = models.DateTimeField(null=True, blank=True)
    attempted_at = models.DateTimeField(null=True, blank=True, help_text="When the last attempt began.")
    result = models.CharField(max_length=20, choices=Result, blank=True)
    http_status = models.PositiveSmallIntegerField("HTTP status", null=True, blank=True)
    idempotency_keys = GenericRelation(IdempotencyKey)

    class Meta:
        ordering = ["-created_at", "id"]
        verbose_name_plural = "deliveries"

    def __str__(self) -> str:
        return f"delivery {self.pk} {self.type} {self.topic}".strip()

    @property
    def status(self) -> Status:
        if self.data is None:
            return self.Status.CANCELED
        if self.due_at:
            return self.Status.PENDING
        return self.Status.DELIVERED if self.sent_at else self.Status.FAILED

    @property
    def payload(self) -> dict[str, object] | None:
        """The body that is sent."""
        return None if self.data is None else {"type": self.type, "timestamp": self.created_at, "data": self.data}

    @property
    def result_in_words(self) -> str:
        if self.http_status is None:
            return self.get_result_display()
        redirect = " Redirects are not followed." if 300 <= self.http_status < 400 else ""
        return f"The receiver answered {self.http_status}.{redirect}"
