"""A signed-in account's webhooks and their deliveries."""

from uuid import UUID

from django import forms
from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.core.exceptions import ValidationError
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache

from apps.accounts.pages.account import signed_in_user
from apps.notifications.webhooks import endpoints, event_types, outbox
from apps.notifications.webhooks.addresses import check_url
from apps.notifications.webhooks.models import LONGEST_URL, Delivery, Endpoint

PAGE_SIZE = 25


class WebhookForm(forms.Form):
    url = forms.CharField(
        label="URL",
        label_suffix="",
        max_length=LONGEST_URL,
        validators=[check_url],
        widget=forms.URLInput,
        help_text="Where your program listens, such as https://example.com/webhooks.",
    )
    events = forms.MultipleChoiceField(
        label="Send when",
        label_suffix="",
        choices=event_types.choices,
        initial=event_types.names,
        widget=forms.CheckboxSelectMultiple,
        error_messages={"required": "Choose at least one event."},
    )


@login_required
@never_cache
def webhook_list(request: HttpRequest) -> HttpResponse:
    """A POST adds a webhook. Its secret is shown in that reply alone."""
    account, added = signed_in_user(request), None
    form = WebhookForm(request.POST if request.method == "POST" else None)
    if form.is_valid():
        try:
            added = endpoints.add(account, **form.cleaned_data)
            form = WebhookForm()
        except endpoints.Refused as refusal:
            form.add_error(None, str(refusal))
    context = {"form": form, "added": added, "webhooks": account.webhooks.all()}
    return render(request, "webhooks/list.html", context, status=400 if form.errors else 200)


@login_required
@never_cache
def webhook(request: HttpRequest, id: UUID) -> HttpResponse:
    """One webhook's deliveries. Each of its buttons posts here."""
    endpoint = get_object_or_404(signed_in_user(request).webhooks, pk=id)
    if "delete" in request.POST:
        endpoint.delete()
        messages.success(request, "The webhook has been deleted.")
        return redirect("webhooks:list")
    if request.method == "POST":
        try:
            messages.success(request, _act(request, endpoint))
        except endpoints.Refused as refusal:
            messages.error(request, str(refusal))
        return redirect(request.get_full_path())
    page = Paginator(endpoint.deliveries.all(), PAGE_SIZE).get_page(request.GET.get("page"))
    return render(request, "webhooks/detail.html", {"webhook": endpoint, "page": page, "kept_days": outbox.KEPT_DAYS})


def _act(request: HttpRequest, endpoint: Endpoint) -> str:
    """Does what a button asks, and says what it did. Raises Refused."""
    if "switch_on" in request.POST:
        endpoints.switch_on(endpoint)
        return "The webhook is on again."
    if "test" in request.POST:
        outbox.send_test(endpoint)
        return "A test is on its way. Reload this page to see how it went."
    try:
        outbox.send_again(endpoint.deliveries.get(pk=request.POST.get("resend", "")))
    except (Delivery.DoesNotExist, ValidationError):
        raise endpoints.Refused("That delivery is no longer kept.") from None
    return "It is on its way again. Reload this page to see how it went."
