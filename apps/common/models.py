"""What web servers and workers tell each other through the database, which is all that they share."""

from django.contrib.contenttypes.fields import GenericForeignKey
from django.contrib.contenttypes.models import ContentType
from django.db import models


class WorkerHeartbeat(models.Model):
    """One row, which says when any worker was last at work."""

    heard_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"A worker was heard from at {self.heard_at}"


class IdempotencyKey(models.Model):
    """What a request with this key made. Give that model a GenericRelation to here, so that the two go together."""

    key = models.CharField(max_length=64, primary_key=True, help_text="A digest, with its caller and its route.")
    body_digest = models.CharField(max_length=64)
    content_type = models.ForeignKey(ContentType, models.CASCADE, null=True, db_index=False)
    object_id = models.CharField(max_length=36)
    made = GenericForeignKey()

    class Meta:
        indexes = [models.Index(fields=["content_type", "object_id"])]

    def __str__(self) -> str:
        return self.key
