from rest_framework import serializers

from apps.common.api.replies import Field, Reply, choice, field, integer, list_of, one, page_of, text
from apps.notifications.webhooks import event_types
from apps.notifications.webhooks.models import Delivery, Endpoint
from apps.reports.webhooks import DATA

TYPES = [*event_types.names(), event_types.TEST.name]


def _time(about: str, source: str, *, null: bool = False) -> Field:
    return field(serializers.DateTimeField, about, source=source, null=null)


WEBHOOK = Reply(
    "Webhook",
    "A URL that is told of events.",
    id=field(serializers.UUIDField),
    url=text(),
    events=list_of(lambda: serializers.ChoiceField(event_types.names()), "The types that it is sent.", None),
    switched_off=choice(
        Endpoint.Off.values,
        "Why nothing is sent to it. Null while it is on.",
        source=lambda endpoint: endpoint.switched_off or None,
        null=True,
    ),
    created_at=_time("When it was added.", "created_at"),
)
NEW_WEBHOOK = Reply(
    "NewWebhook",
    "A webhook that has just been added.",
    **WEBHOOK.fields,
    secret=text("What its deliveries are signed with. Only a repeat of this request shows it again."),
)
WEBHOOKS = page_of(WEBHOOK, "WebhookPage", "An account's webhooks.")

# This only describes `Delivery.payload`, whose data was written when the event happened.
EVENT = Reply(
    "WebhookEvent",
    "The body that is posted to a webhook's URL.",
    type=choice(TYPES),
    timestamp=_time("When the event happened.", "timestamp"),
    data=one(DATA),
)
ATTEMPT = Reply(
    "WebhookAttempt",
    "One try at a delivery.",
    at=_time("When it began.", "attempted_at"),
    result=choice(Delivery.Result.values),
    http_status=integer("The receiver's, if it answered.", null=True),
    detail=text("The result, for a person to read.", source="result_in_words"),
)
DELIVERY = Reply(
    "WebhookDelivery",
    "One event, for one webhook.",
    id=field(serializers.UUIDField, "The webhook-id header of every attempt."),
    type=choice(TYPES),
    status=choice(Delivery.Status.values, "A report.sealed is canceled if that seal is withdrawn."),
    created_at=_time("When the event happened.", "created_at"),
    attempts=integer("How many there have been since it was queued, or last sent again."),
    last_attempt=one(ATTEMPT, source=lambda delivery: delivery if delivery.attempted_at else None, null=True),
    next_attempt_at=_time("Null unless it is pending.", "due_at", null=True),
    payload=field(EVENT.serializer, "The body that is sent. Null if it was canceled.", null=True),
)
DELIVERIES = page_of(DELIVERY, "WebhookDeliveryPage", "A webhook's deliveries, newest first.")
