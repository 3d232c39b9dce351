"""A project: one customer's site, and the items to be built on it."""

import uuid

from django.conf import settings
from django.contrib.contenttypes.fields import GenericRelation
from django.db import models
from django.urls import reverse
from django.utils import timezone

from apps.accounts.models import NamesContractor
from apps.common.models import IdempotencyKey
from apps.engine.model.inputs import units_in
from apps.engine.quantities.units import Units

# As many as one report holds.
MAX_ITEMS = 20
MAX_EXTERNAL_ID = 255


class Project(NamesContractor):
    """Its id is its private link, and whoever has the link may change it. Write to it through `editing`."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    view_key = models.UUIDField(unique=True, default=uuid.uuid4, editable=False, help_text="Its read-only link.")
    external_id = models.CharField(
        max_length=MAX_EXTERNAL_ID, blank=True, default="", db_default="", help_text="Its id in another program."
    )
    name = models.CharField(max_length=200, blank=True)
    address = models.CharField(max_length=300, blank=True)
    state = models.CharField(max_length=2, blank=True)
    prepared_for = models.CharField(max_length=200, blank=True)
    building_code = models.CharField(max_length=80, blank=True)
    units = models.CharField(max_length=2, default="us")
    site = models.JSONField(default=dict, help_text="Typed inputs, with their units, that hold for every item.")
    named_site = models.JSONField(default=dict, help_text="A copy of the town on file whose figures the site has.")
    items = models.JSONField(default=list, help_text="Each as the API takes it, with an id and without the site.")
    site_plan = models.JSONField(default=dict, db_default={}, help_text="The lot, and the items' places by their ids.")
    survey = models.CharField(max_length=64, blank=True, default="", db_default="", help_text="Its picture's SHA-256.")
    moved = models.JSONField(default=list, help_text="The verdicts that the last change of site moved.")
    unseen_moves = models.JSONField(
        default=list, db_default=[], help_text="What changes of site have done, until someone says that they saw it."
    )
    version = models.PositiveIntegerField(default=1, help_text="Rises with each change.")
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.CASCADE, null=True, blank=True, related_name="projects")
    followers = models.ManyToManyField(settings.AUTH_USER_MODEL, blank=True, related_name="followed_projects")
    idempotency_keys = GenericRelation(IdempotencyKey)
    created_at = models.DateTimeField(default=timezone.now)
    updated_at = models.DateTimeField(default=timezone.now, db_index=True)

    class Meta:
        ordering = ["-updated_at"]

    def __str__(self) -> str:
        return self.name or "Untitled project"

    def get_absolute_url(self) -> str:
        return reverse("projects:detail", args=[self.pk])

    @property
    def private_url(self) -> str:
        return settings.SPANWISE_BASE_URL + self.get_absolute_url()

    @property
    def view_url(self) -> str:
        return settings.SPANWISE_BASE_URL + reverse("projects:view", args=[self.view_key])

    @property
    def unit_system(self) -> Units:
        return units_in({"units": self.units})


class Survey(models.Model):
    """A project's picture of its survey. It is kept apart so that reading a project does not fetch it."""

    project = models.OneToOneField(Project, models.CASCADE, primary_key=True, related_name="+")
    sha256 = models.CharField("SHA-256", max_length=64)
    picture = models.BinaryField()

    def __str__(self) -> str:
        return f"Survey {self.sha256[:12]}"


class Change(models.Model):
    """What one change to a project replaced. `history` reads these."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="changes")
    version = models.PositiveIntegerField(help_text="The project's, before the change.")
    replaced = models.JSONField(help_text="Each field that it changed, as that was before.")
    visit = models.CharField(max_length=16, blank=True, help_text="Which opening of a page it was saved from.")
    click = models.CharField(max_length=32, blank=True, help_text="The same for both posts of a double click.")

    class Meta:
        ordering = ["-version"]
        constraints = [models.UniqueConstraint(fields=["project", "version"], name="one_change_per_version")]

    def __str__(self) -> str:
        return f"The change from version {self.version}"
