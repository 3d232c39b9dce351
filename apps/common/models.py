"""What web servers and workers tell each other through the database, which is all that they share."""

from django.db import models


class WorkerHeartbeat(models.Model):
    """One row, which says when any worker was last at work."""

    heard_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"A worker was heard from at {self.heard_at}"
