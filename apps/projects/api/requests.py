"""What the projects' routes take."""

from typing import Any

from drf_spectacular.utils import extend_schema_serializer
from rest_framework import serializers

from apps.common.api.fields import Choice, SiteInputs, Text, optional_line
from apps.engine.model.inputs import UNITS
from apps.jobs.serializers import ItemSerializer
from apps.projects.details import MAX_NAME, DetailsSerializer
from apps.projects.models import MAX_EXTERNAL_ID, MAX_ITEMS
from apps.projects.site_plans.fields import optional_site_plan
from apps.sites.models import NamedSite


class ProjectItemSerializer(ItemSerializer):
    """An item, as a report takes it, but without the site's inputs."""

    own_site = serializers.BooleanField(required=False, help_text="It has loads of its own, and ignores the site.")


class NewProjectSerializer(DetailsSerializer):
    """A project to start. Every field may be left out."""

    name = optional_line(MAX_NAME, "What the project is called.")
    external_id = Text(
        max_length=MAX_EXTERNAL_ID,
        allow_blank=True,
        required=False,
        help_text="Your own id for it, to find it by. No page or report shows it.",
    )
    units = Choice([value for value, _ in UNITS.choices], default="us", help_text=UNITS.help)
    site = SiteInputs(required=False, help_text="Wind, snow and soil for every item. It replaces the whole site.")
    named_site = serializers.PrimaryKeyRelatedField(
        queryset=NamedSite.objects.all(),
        pk_field=serializers.IntegerField(min_value=1, max_value=10**9),
        required=False,
        help_text="An id from sites/. Its figures fill in what `site` leaves out.",
    )
    items = serializers.ListField(child=ProjectItemSerializer(), required=False, help_text="It replaces every item.")
    site_plan = optional_site_plan(
        "The lot, the house and each item's place. It is replaced whole, and null removes it."
    )

    def to_internal_value(self, data: Any) -> Any:
        # A list's own limit is checked only after each of its items has been.
        if isinstance(data, dict) and isinstance(items := data.get("items"), list) and len(items) > MAX_ITEMS:
            raise serializers.ValidationError({"items": [f"A project holds up to {MAX_ITEMS} items."]})
        return super().to_internal_value(data)


@extend_schema_serializer(component_name="PatchedProjectChange")
class ProjectChangeSerializer(NewProjectSerializer):
    """Give only what is to change, and always the `version`."""

    version = serializers.IntegerField(
        help_text="The version that you last read. If it is not the latest, you get 409."
    )
