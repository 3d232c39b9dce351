from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest

from apps.accounts.admin.access import StaffMayView
from apps.accounts.notifications import notify
from apps.notifications.webhooks.endpoints import switch_off
from apps.notifications.webhooks.models import Endpoint


@admin.register(Endpoint)
class EndpointAdmin(StaffMayView, admin.ModelAdmin[Endpoint]):
    """Staff can see where webhooks go, and stop them. They see no path, secret or payload."""

    list_display = ("host", "user", "created_at", "switched_off")
    fields = readonly_fields = (*list_display, "events")
    list_filter = ["switched_off"]
    search_fields = ["user__username"]
    actions = ["switch_off", "switch_on"]

    def lookup_allowed(self, lookup: str, value: str, request: HttpRequest | None = None) -> bool:
        """A filter on a secret or a URL would let staff spell it out, a letter at a time."""
        return lookup == "switched_off__exact"

    def has_add_permission(self, request: HttpRequest, *args: Any) -> bool:
        return False

    @admin.action(description="Switch off the selected webhooks", permissions=["view"])
    def switch_off(self, request: HttpRequest, endpoints: QuerySet[Endpoint]) -> None:
        for endpoint in endpoints.exclude(switched_off=Endpoint.Off.STAFF):
            notify(endpoint.user, "A webhook was switched off", "This site's staff switched off one of your webhooks.")
        self.message_user(request, f"Webhooks switched off: {switch_off(endpoints, Endpoint.Off.STAFF)}.")

    @admin.action(description="Undo a switching off by staff", permissions=["view"])
    def switch_on(self, request: HttpRequest, endpoints: QuerySet[Endpoint]) -> None:
        count = endpoints.filter(switched_off=Endpoint.Off.STAFF).update(switched_off="")
        self.message_user(request, f"Webhooks switched on: {count}.")
