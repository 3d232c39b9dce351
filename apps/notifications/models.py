"""The table of emails that are waiting."""

from django.db import models
from django.utils import timezone


class QueuedMail(models.Model):
    """An email that is waiting to be sent. It may hold a private link, so the row goes once it has been dealt with."""

    recipient = models.EmailField()
    subject = models.TextField()
    body = models.TextField()
    topic = models.CharField(max_length=40, blank=True, db_default="", help_text="What it is about, to call it off by.")
    request_id = models.CharField(max_length=64, blank=True)
    attempts = models.PositiveSmallIntegerField(default=0)
    due_at = models.DateTimeField(null=True, default=timezone.now, db_index=True)
    sent_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        app_label = "common"  # Its table and its permissions were released under this label.

    def __str__(self) -> str:
        return f"queued email {self.pk} {self.topic}".strip()
