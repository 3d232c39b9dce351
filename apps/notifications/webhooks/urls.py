from django.urls import include, path

from apps.common.limits.allowances import limited
from apps.notifications.webhooks import pages
from apps.notifications.webhooks.api import views

_api = [
    path("", views.WebhooksView.as_view(), name="webhooks"),
    path("<uuid:id>/", views.WebhookView.as_view(), name="webhook"),
    path("<uuid:id>/switch-on/", views.SwitchOnView.as_view(), name="webhook-switch-on"),
    path("<uuid:id>/test/", views.SendTestView.as_view(), name="webhook-test"),
    path("<uuid:id>/deliveries/", views.DeliveriesView.as_view(), name="webhook-deliveries"),
    path("<uuid:id>/deliveries/<uuid:delivery_id>/", views.DeliveryView.as_view(), name="webhook-delivery"),
    path("<uuid:id>/deliveries/<uuid:delivery_id>/resend/", views.ResendView.as_view(), name="webhook-resend"),
]
_pages = [
    path("", limited("saves")(pages.webhook_list), name="list"),
    path("<uuid:id>/", limited("saves")(pages.webhook), name="detail"),
]

urlpatterns = [
    path("api/v1/webhooks/", include(_api)),
    path("account/webhooks/", include((_pages, "webhooks"))),
]
