"""Lab results. Loads are stored in pounds-force and lengths in inches."""

from typing import Any

from django.contrib.contenttypes.fields import GenericRelation
from django.core.exceptions import ValidationError
from django.db import models

from apps.common.models import IdempotencyKey
from apps.engine.model.lab import REPORTED
from apps.products.models import Product, Source


class LabReport(models.Model):
    number = models.CharField(max_length=100, unique=True)
    laboratory = models.CharField(max_length=200, blank=True)
    source = models.ForeignKey(Source, models.PROTECT, null=True, blank=True, related_name="lab_reports")

    def __str__(self) -> str:
        return self.number


class Datasets(models.QuerySet["Dataset"]):
    def public(self) -> "Datasets":
        """What anyone may see: no draft, and nothing of a product that is not live."""
        return self.exclude(status=Dataset.Status.DRAFT).filter(product__is_live=True)

    def published(self) -> "Datasets":
        return self.filter(status=Dataset.Status.PUBLISHED)


class Dataset(models.Model):
    """One version of one series of tests. The engine reads each series' published version.

    People are recorded by name, so that closing an account changes no published version.
    """

    class Kind(models.TextChoices):
        RAIL_BENDING = "rail_bending"
        BOARD_FLEXURE = "board_flexure", "Deck board flexure"
        PROOF_LOAD = "proof_load"
        BOARD_PROPERTIES = "board_properties"

    class Loading(models.TextChoices):
        THIRD_POINT = "third_point", "Two loads at the third points"
        CENTRE_POINT = "centre_point", "One load at midspan"
        QUARTER_POINT = "quarter_point", "Two loads at the quarter points"

    class Status(models.TextChoices):
        DRAFT = "draft"
        PUBLISHED = "published"
        SUPERSEDED = "superseded"

    product = models.ForeignKey(Product, models.PROTECT, related_name="datasets")
    role = models.CharField(max_length=40, help_text="The property of the product that these tests fill.")
    series = models.SlugField(max_length=120, help_text="Shared by every version of the same tests.")
    version = models.PositiveIntegerField(default=1)
    status = models.CharField(max_length=20, choices=Status, default=Status.DRAFT)
    title = models.CharField(max_length=200)
    kind = models.CharField(max_length=20, choices=Kind)
    lab_report = models.ForeignKey(LabReport, models.PROTECT, related_name="datasets")
    tested_on = models.DateField(null=True, blank=True)
    test_span = models.FloatField(null=True, blank=True)
    loading = models.CharField(max_length=20, choices=Loading, blank=True)
    reported = models.JSONField(
        default=dict, blank=True, help_text="The lab's own results, in its units, where it gives no specimens."
    )
    remarks = models.TextField(blank=True)
    published_by = models.CharField(max_length=150, blank=True, help_text="Empty if it came with the catalog.")
    published_at = models.DateTimeField(null=True, blank=True)
    superseded_by = models.CharField(max_length=150, blank=True, help_text="Who published the next version.")
    superseded_at = models.DateTimeField(null=True, blank=True)

    idempotency_keys = GenericRelation(IdempotencyKey)

    objects = Datasets.as_manager()

    class Meta:
        ordering = ["series", "version"]
        constraints = [
            # A draft's number is provisional: it takes the next one when it is published.
            models.UniqueConstraint(
                fields=["series", "version"], condition=~models.Q(status="draft"), name="one_dataset_per_version"
            ),
            models.UniqueConstraint(
                fields=["series"], condition=models.Q(status="published"), name="one_published_version"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.title}, version {self.version}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        if ROLE_KINDS.get(self.role) != self.kind:
            raise ValidationError(f"Tests of the kind {self.kind} cannot fill the role {self.role}.")
        super().save(*args, **kwargs)

    @property
    def reported_results(self) -> list[tuple[str, str]]:
        """(title, the lab's own figure)"""
        return [(title, self.reported[name]) for name, (title, _) in REPORTED.items() if name in self.reported]


# The kind of test that each of the systems' roles takes.
ROLE_KINDS = {
    "flexure": Dataset.Kind.BOARD_FLEXURE,
    "top_rail": Dataset.Kind.RAIL_BENDING,
    "bottom_rail": Dataset.Kind.RAIL_BENDING,
    "bracket": Dataset.Kind.PROOF_LOAD,
    "board_properties": Dataset.Kind.BOARD_PROPERTIES,
}


class Original(models.Model):
    """The file that a dataset was read from, byte for byte, and what the reader had to say about it.

    Several files are kept in one ZIP archive.
    """

    dataset = models.OneToOneField(Dataset, models.CASCADE, related_name="original")
    name = models.CharField(max_length=200)
    content = models.BinaryField()
    warnings = models.JSONField(default=list, blank=True)
    notes = models.JSONField(default=list, blank=True)
    stated_span = models.FloatField(null=True, blank=True, help_text="The test span in the file's title lines.")
    curves = models.JSONField(default=list, blank=True, help_text="Enough of each load curve's readings to draw it.")

    def __str__(self) -> str:
        return self.name


class Specimen(models.Model):
    dataset = models.ForeignKey(Dataset, models.CASCADE, related_name="specimens")
    label = models.CharField(max_length=60)
    ultimate_load = models.FloatField()
    deflection_load = models.FloatField(null=True, blank=True, help_text="The load at a deflection of span / 180.")
    slope = models.FloatField(null=True, blank=True, help_text="lbf/in")
    weight = models.FloatField(null=True, blank=True, help_text="lbf/ft")
    reported_moment = models.FloatField(null=True, blank=True, help_text="The lab's Mu, in lbf·in.")
    reported_rigidity = models.FloatField(null=True, blank=True, help_text="The lab's EI, in lbf·in².")
    exclusion_reason = models.TextField(blank=True, help_text="A specimen with a reason here counts in no statistic.")
    excluded_by = models.CharField(max_length=150, blank=True)
    excluded_at = models.DateTimeField(null=True, blank=True)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["dataset", "label"], name="one_specimen_per_label")]

    def __str__(self) -> str:
        return self.label


class LoadedRecord(models.Model):
    """A record as catalog files last gave it. Where the database differs from this, staff have changed it."""

    shipped = models.BooleanField(help_text="From the package's own files, not from a folder that staff loaded.")
    kind = models.CharField(max_length=20)
    key = models.CharField(max_length=120)
    content = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["shipped", "kind", "key"], name="one_record_per_key")]

    def __str__(self) -> str:
        return f"{self.kind} {self.key}"
