"""Who is asking, for the API and the pages alike."""

from functools import partial

from django.http import HttpRequest

from apps.accounts.confirmation import has_confirmed_email, predates_confirmation
from apps.common.api.idempotency import GUESSABLE_BELOW as GUESSABLE_BELOW
from apps.common.api.idempotency import callers_own
from apps.common.limits.allowances import spend, spend_on_mail
from apps.projects.visitor import account_of
from apps.reports.issuing import Requester
from apps.reports.orders import Order


def requester_of(request: HttpRequest, key: str) -> Requester:
    """Who is asking for a report, with their idempotency key and the limits that the request counts against."""

    def charge(order: Order) -> None:
        if order["email"]:
            _spend_on_email(request, order["email"])
        spend(request, "reports")

    charge_storage = partial(spend, request, "storage")
    return Requester(account_of(request), callers_own(request, key), charge, charge_storage=charge_storage)


def _spend_on_email(request: HttpRequest, recipient: str) -> None:
    account = account_of(request)
    older = account is not None and predates_confirmation(account)
    confirmed = account is not None and has_confirmed_email(account)
    to_itself = account is not None and confirmed and account.email.lower() == recipient.lower()
    spend_on_mail(request, recipient, about="reports", established=older or confirmed, capped=not (older or to_itself))
