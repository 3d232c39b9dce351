"""Reports, their files, and what has been done with them."""

import uuid
from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone

from apps.accounts.models import Licence

# A revision's `change`, where the requester gave none.
FIRST_ISSUE = "First issue."
REVISED = "Revised."


class WrittenOnce(models.Model):
    """A row that `save` will not write again."""

    class Meta:
        abstract = True

    def save(self, *args: Any, **options: Any) -> None:
        if not self._state.adding:
            raise ValueError(f"A {self._meta.verbose_name} never changes once it is written.")
        options["force_insert"] = True
        super().save(*args, **options)


class Snapshot(WrittenOnce):
    """All that a report prints, as it stood at the request. A sealed revision shares the reviewed one's."""

    content = models.JSONField()
    issuer = models.JSONField(default=dict, db_default={}, help_text="The operator's name, logo and the like.")
    survey = models.BinaryField(null=True, help_text="The picture of the survey that its project had.")

    def __str__(self) -> str:
        return f"Snapshot {self.pk}"


class Report(models.Model):
    """One revision. Its id is the private link, and its number is what the PDF shows: both are random."""

    class Status(models.TextChoices):
        QUEUED = "queued"
        RUNNING = "running"
        DONE = "done"
        FAILED = "failed"

    class Review(models.TextChoices):
        NONE = "none", "Not asked for"
        REQUESTED = "requested", "Waiting for an engineer"
        RETURNED = "returned", "Returned with a comment"
        SEALED = "sealed", "Sealed as the next revision"

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    number = models.CharField(max_length=20)
    revision = models.PositiveIntegerField(default=0)
    change = models.TextField(help_text="Its line in the revision history.")
    created_at = models.DateTimeField(default=timezone.now)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="reports")
    requested_by = models.ForeignKey(
        settings.AUTH_USER_MODEL, models.SET_NULL, null=True, blank=True, related_name="requested_reports"
    )
    project = models.ForeignKey("projects.Project", models.SET_NULL, null=True, blank=True, related_name="reports")
    email = models.EmailField(blank=True)
    idempotency_key = models.CharField(max_length=64, unique=True, null=True, blank=True, help_text="A digest.")
    body_digest = models.CharField(max_length=64, blank=True)

    order = models.JSONField(help_text="The project, items and options, as they were asked for.")
    state = models.CharField(max_length=2, blank=True, help_text="The project's, which decides who may seal it.")
    outline = models.JSONField(help_text="Each item's verdict, open points and data, without the working.")
    snapshot = models.ForeignKey(Snapshot, models.PROTECT, null=True, related_name="reports")

    status = models.CharField(max_length=10, choices=Status, default=Status.QUEUED)
    attempts = models.PositiveSmallIntegerField(default=0)
    lease = models.UUIDField(null=True, blank=True)
    request_id = models.CharField(max_length=64, blank=True, default="", help_text="Of the request that queued it.")
    due_at = models.DateTimeField(null=True, blank=True, help_text="When the sweep next queues it, if unfinished.")
    error = models.TextField(blank=True)
    issued_at = models.DateTimeField(null=True, blank=True)
    sha256 = models.CharField("SHA-256", max_length=64, blank=True, db_index=True)
    review = models.CharField(max_length=10, choices=Review, default=Review.NONE)
    deleted_at = models.DateTimeField(null=True, blank=True, help_text="If set, only what verification needs is left.")

    class Meta:
        ordering = ["-created_at"]
        constraints = [models.UniqueConstraint(fields=["number", "revision"], name="one_report_per_revision")]
        indexes = [
            models.Index(fields=["due_at"], condition=models.Q(due_at__isnull=False), name="unfinished_reports"),
            models.Index(fields=["state"], condition=models.Q(review="requested"), name="reports_to_review"),
        ]

    def __str__(self) -> str:
        return f"{self.number}, revision {self.revision}"

    def get_absolute_url(self) -> str:
        return reverse("reports:detail", args=[self.pk])

    @property
    def contents(self) -> dict[str, Any]:
        """What is in the report, in brief. The field that holds it keeps its released name."""
        return dict(self.outline)

    @property
    def survey(self) -> bytes | None:
        """The picture of the survey that it was requested with, if any."""
        picture = self.snapshot.survey if self.order.get("survey") and self.snapshot else None
        return bytes(picture) if picture else None

    @property
    def private_url(self) -> str:
        return settings.SPANWISE_BASE_URL + self.get_absolute_url()

    @property
    def verification_url(self) -> str:
        return settings.SPANWISE_BASE_URL + reverse("reports:verification", args=[self.number, self.revision])

    @property
    def filename(self) -> str:
        return f"{self.number}-rev{self.revision}.pdf"

    @property
    def is_issued(self) -> bool:
        return self.status == self.Status.DONE

    @property
    def is_in_progress(self) -> bool:
        return self.status in (self.Status.QUEUED, self.Status.RUNNING)

    @property
    def is_sealed(self) -> bool:
        """Whether an engineer signed this revision, and that seal still stands."""
        return hasattr(self, "seal") and not self.seal.withdrawn_at

    @property
    def is_withdrawn(self) -> bool:
        """Whether this revision had a seal that has been withdrawn."""
        return hasattr(self, "seal") and not self.is_sealed

    @property
    def standing(self) -> str:
        """Where this revision has got to, in a few words."""
        if hasattr(self, "seal"):
            return "Sealed" if self.is_sealed else "Seal withdrawn"
        if not self.is_issued:
            return self.get_status_display()
        return "Not sealed" if self.review == self.Review.NONE else self.get_review_display()

    @property
    def record(self) -> str:
        """What Spanwise itself says of this revision in a revision history. It never names an engineer."""
        if hasattr(self, "seal"):
            return self.change + (" It has since been withdrawn." if self.is_withdrawn else "")
        return "Revised by the requester. Not sealed." if self.revision else FIRST_ISSUE

    @property
    def requesters_note(self) -> str:
        """What the requester said had changed. It is always shown apart from `record`."""
        return "" if hasattr(self, "seal") or self.change in (FIRST_ISSUE, REVISED) else self.change

    def revisions(self) -> models.QuerySet["Report"]:
        """Every revision of this number, oldest first."""
        return Report.objects.filter(number=self.number).select_related("seal").order_by("revision")

    def later_revisions(self) -> models.QuerySet["Report"]:
        """The revisions that have replaced this one, oldest first."""
        return self.revisions().filter(revision__gt=self.revision)


class IssuedFile(WrittenOnce):
    """The PDF. The database holds it so that it is committed with its report, and shared by every host."""

    report = models.OneToOneField(Report, models.PROTECT, primary_key=True, related_name="file")
    content = models.BinaryField()

    def __str__(self) -> str:
        return self.report.filename


class Seal(WrittenOnce):
    """Who signed one revision, copied from the license as it stood that day. Only a withdrawal is added later."""

    report = models.OneToOneField(Report, models.PROTECT, primary_key=True, related_name="seal")
    licence = models.ForeignKey(Licence, models.PROTECT, related_name="seals", verbose_name="license")
    engineer_name = models.CharField(max_length=120)
    state = models.CharField(max_length=2)
    licence_number = models.CharField("license number", max_length=40)
    licence_expires_on = models.DateField("license expires on")
    certificate_subject = models.TextField()
    certificate_issuer = models.TextField()
    certificate_sha256 = models.CharField("certificate's SHA-256", max_length=64)
    trusted_root = models.TextField(blank=True, help_text="What the certificate led to. Blank if it was not checked.")
    timestamp_authority = models.TextField(blank=True, help_text="Blank unless a trusted one vouched for the time.")

    withdrawn_at = models.DateTimeField(null=True, blank=True)
    withdrawn_by_staff = models.BooleanField(default=False)
    withdrawal_reason = models.TextField(blank=True)

    def __str__(self) -> str:
        return f"{self.engineer_name}, {self.state} {self.licence_number}"


class SigningCopy(models.Model):
    """The next revision of a reviewed report, with one engineer's seal block, for that engineer alone to sign.

    A copy that can no longer be uploaded loses its content. Its row stays, so that verification can say what it is.
    """

    report = models.ForeignKey(Report, models.CASCADE, related_name="signing_copies")
    licence = models.ForeignKey(Licence, models.SET_NULL, null=True, related_name="+", verbose_name="license")
    seal_digest = models.CharField(max_length=64, help_text="Of all that the seal block prints.")
    content = models.BinaryField()
    sha256 = models.CharField("SHA-256", max_length=64, db_index=True)
    created_at = models.DateTimeField(default=timezone.now)
    expires_at = models.DateTimeField(null=True, db_index=True, help_text="Null once its content has been dropped.")

    class Meta:
        verbose_name_plural = "signing copies"

    def __str__(self) -> str:
        return f"{self.report.number}, revision {self.revision}"

    @property
    def revision(self) -> int:
        """The revision that it prints, and becomes once it is signed."""
        return self.report.revision + 1


class Event(WrittenOnce):
    """The log of every act on a report."""

    class Kind(models.TextChoices):
        REQUESTED = "requested"
        ISSUED = "issued"
        INTERRUPTED = "interrupted", "Interrupted, and queued again"
        FAILED = "failed"
        RETRIED = "retried"
        REVISED = "revised"
        REVIEW_REQUESTED = "review_requested"
        OPENED = "opened", "PDF opened by an engineer"
        RETURNED = "returned", "Returned by an engineer"
        ACKNOWLEDGED = "acknowledged", "Open point acknowledged"
        REFUSED = "refused", "An act of review was refused"
        COPY_PREPARED = "copy_prepared", "Copy prepared for an engineer to sign"
        SEALED = "sealed"
        WITHDRAWN = "withdrawn", "Seal withdrawn"

    report = models.ForeignKey(Report, models.PROTECT, related_name="events")
    kind = models.CharField(max_length=20, choices=Kind)
    actor = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, null=True, blank=True, related_name="+")
    detail = models.TextField(blank=True)
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.get_kind_display()


class Notice(models.Model):
    """An email to the requester, as earlier releases queued it. `events.py` turns one that waits into a delivery."""

    report = models.ForeignKey(Report, models.CASCADE, related_name="notices")
    kind = models.CharField(max_length=20, choices=Event.Kind)
    attempts = models.PositiveSmallIntegerField(default=0)
    due_at = models.DateTimeField(null=True, default=timezone.now, db_index=True)
    sent_at = models.DateTimeField(null=True, blank=True)

    def __str__(self) -> str:
        return f"{self.get_kind_display()}: {self.report}"
