"""The routes under `webhooks/`. Each needs an API key, and reaches only that key's account."""

from functools import partial
from typing import Any, cast
from uuid import UUID

from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.urls import reverse
from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework import exceptions, permissions, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from apps.common.api.fields import Choice, StrictSerializer
from apps.common.api.idempotency import IDEMPOTENCY_KEY, once
from apps.common.api.parameters import PAGE, PAGE_NUMBER, read_all
from apps.common.api.problems import problem_response, problem_responses
from apps.common.api.views import JsonView, Page, PrivateView, paginate, typed_parameters
from apps.common.limits.allowances import spend
from apps.notifications.webhooks import endpoints, event_types, outbox
from apps.notifications.webhooks.addresses import check_url
from apps.notifications.webhooks.api.replies import DELIVERIES, DELIVERY, NEW_WEBHOOK, WEBHOOK, WEBHOOKS
from apps.notifications.webhooks.models import LONGEST_URL, Delivery, Endpoint

TAGS = ["Webhooks"]


class WebhookSerializer(StrictSerializer):
    url = serializers.CharField(max_length=LONGEST_URL, validators=[check_url], help_text="A public https URL.")
    events = serializers.ListField(
        child=Choice(event_types.names()),
        required=False,
        allow_empty=False,
        max_length=100,
        help_text="The types to send. Left out, it is all of them.",
    )


class WebhookApiView(JsonView, PrivateView):
    permission_classes = [permissions.IsAuthenticated]

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        if request.method == "POST":
            spend(request, "saves")

    def permission_denied(self, request: Request, message: str | None = None, code: str | None = None) -> Any:
        self.check_throttles(request)  # DRF counts only the requests that it permits.
        raise exceptions.NotAuthenticated("Webhooks need an API key.")

    def handle_exception(self, exc: Exception) -> Any:
        if isinstance(exc, endpoints.Refused):
            return problem_response(409, str(exc))
        return super().handle_exception(exc)

    @property
    def account(self) -> User:
        return cast(User, self.request.user)

    def page_of(self, rows: QuerySet[Any]) -> Page:
        """A filter that does not exist is refused, so that the whole list cannot pass for its result."""
        read_all(typed_parameters(self.request), PAGE)
        return paginate(rows, self.request)

    def endpoint(self, id: UUID) -> Endpoint:
        if (found := self.account.webhooks.filter(pk=id).first()) is None:
            raise exceptions.NotFound("This account has no webhook with this id.")
        return found

    def delivery(self, id: UUID, delivery_id: UUID) -> Delivery:
        if (found := self.endpoint(id).deliveries.filter(pk=delivery_id).first()) is None:
            raise exceptions.NotFound("This webhook has no delivery with this id.")
        return found


def queued(delivery: Delivery) -> Response:
    location = reverse("webhook-delivery", args=[delivery.endpoint_id, delivery.pk])
    return Response(DELIVERY.write(delivery), 202, headers={"Location": location})


@extend_schema(tags=TAGS)
class WebhooksView(WebhookApiView):
    @extend_schema(
        operation_id="list_webhooks",
        summary="List an account's webhooks",
        responses={200: WEBHOOKS.serializer, **problem_responses(400, 404)},
    )
    def get(self, request: Request) -> Response:
        return Response(WEBHOOKS.write(self.page_of(self.account.webhooks.all())))

    @extend_schema(
        operation_id="create_webhook",
        summary="Add a webhook",
        description="Each event is posted to the URL as a WebhookEvent, signed by the Standard Webhooks specification.",
        request=WebhookSerializer,
        parameters=[IDEMPOTENCY_KEY],
        examples=[OpenApiExample("For every event", {"url": "https://example.com/webhooks"}, request_only=True)],
        responses={201: NEW_WEBHOOK.serializer, **problem_responses(400, 409, 413, 415, 422)},
    )
    def post(self, request: Request) -> Response:
        body = WebhookSerializer(data=request.data)
        body.is_valid(raise_exception=True)
        given = body.validated_data
        events = given.get("events", event_types.names())
        endpoint = once(request, partial(endpoints.add, self.account, given["url"], events))
        return Response(NEW_WEBHOOK.write(endpoint), 201, headers={"Location": reverse("webhook", args=[endpoint.pk])})


@extend_schema(tags=TAGS)
class WebhookView(WebhookApiView):
    @extend_schema(
        operation_id="get_webhook", summary="One webhook", responses={200: WEBHOOK.serializer, **problem_responses(404)}
    )
    def get(self, request: Request, id: UUID) -> Response:
        return Response(WEBHOOK.write(self.endpoint(id)))

    @extend_schema(
        operation_id="delete_webhook",
        summary="Delete a webhook, with its deliveries",
        responses={204: None, **problem_responses(404)},
    )
    def delete(self, request: Request, id: UUID) -> Response:
        self.endpoint(id).delete()
        return Response(status=204)


@extend_schema(tags=TAGS)
class SwitchOnView(WebhookApiView):
    @extend_schema(
        operation_id="switch_on_webhook",
        summary="Switch a webhook on again",
        request=None,
        responses={200: WEBHOOK.serializer, **problem_responses(404, 409)},
    )
    def post(self, request: Request, id: UUID) -> Response:
        endpoints.switch_on(endpoint := self.endpoint(id))
        return Response(WEBHOOK.write(endpoint))


@extend_schema(tags=TAGS)
class SendTestView(WebhookApiView):
    @extend_schema(
        operation_id="send_test_event",
        summary="Send a test event",
        description="It is tried once. Get the delivery to see how that went.",
        request=None,
        parameters=[IDEMPOTENCY_KEY],
        responses={202: DELIVERY.serializer, **problem_responses(400, 404, 409, 415, 422)},
    )
    def post(self, request: Request, id: UUID) -> Response:
        return queued(once(request, partial(outbox.send_test, self.endpoint(id))))


@extend_schema(tags=TAGS)
class DeliveriesView(WebhookApiView):
    @extend_schema(
        operation_id="list_webhook_deliveries",
        summary="List a webhook's deliveries",
        parameters=[PAGE_NUMBER],
        responses={200: DELIVERIES.serializer, **problem_responses(400, 404)},
    )
    def get(self, request: Request, id: UUID) -> Response:
        return Response(DELIVERIES.write(self.page_of(self.endpoint(id).deliveries.all())))


@extend_schema(tags=TAGS)
class DeliveryView(WebhookApiView):
    @extend_schema(
        operation_id="get_webhook_delivery",
        summary="One delivery",
        responses={200: DELIVERY.serializer, **problem_responses(404)},
    )
    def get(self, request: Request, id: UUID, delivery_id: UUID) -> Response:
        return Response(DELIVERY.write(self.delivery(id, delivery_id)))


@extend_schema(tags=TAGS)
class ResendView(WebhookApiView):
    @extend_schema(
        operation_id="resend_webhook_delivery",
        summary="Send a delivery again",
        description="It keeps its webhook-id and its body, and has a fresh set of attempts.",
        request=None,
        responses={202: DELIVERY.serializer, **problem_responses(404, 409)},
    )
    def post(self, request: Request, id: UUID, delivery_id: UUID) -> Response:
        outbox.send_again(delivery := self.delivery(id, delivery_id))
        return queued(delivery)
