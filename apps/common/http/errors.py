"""Errors and refusals outside a DRF view: problem details under /api/, and a page elsewhere."""

import logging
from contextlib import suppress

from django.core.exceptions import DisallowedHost, RequestDataTooBig, TooManyFieldsSent
from django.db import DataError, Error, InterfaceError, OperationalError
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseNotAllowed, HttpResponseRedirect
from django.template.loader import render_to_string
from django.urls import is_valid_path

from apps.common.api.problems import problem_response
from apps.common.http.logs import request_id
from apps.common.http.middleware import Middleware

logger = logging.getLogger(__name__)

HEADINGS = {
    403: "Not allowed",
    404: "Page not found",
    405: "Not allowed",
    408: "The connection is too slow",
    413: "Too large",
    414: "The address is too long",
    429: "Too many requests",
    500: "Something went wrong",
    503: "Temporarily unavailable",
}


def is_api(request: HttpRequest) -> bool:
    return request.path_info.startswith("/api/")


def error_page(request: HttpRequest, status: int, detail: str) -> HttpResponse:
    context = {"heading": HEADINGS.get(status, "Bad request"), "detail": detail, "database_is_down": status == 503}
    context["is_temporary"] = status == 429 or status >= 500
    # Showing who is signed in takes the database, which may be down, or be what failed.
    if status in (403, 404, 405, 429):
        with suppress(Error):
            return HttpResponse(render_to_string("error.html", context, request), status=status)
        context["database_is_down"] = True
    return HttpResponse(render_to_string("error.html", context), status=status)


def error_response(request: HttpRequest, status: int, detail: str, *, retry_after: int | None = None) -> HttpResponse:
    response = problem_response(status, detail) if is_api(request) else error_page(request, status, detail)
    if retry_after is not None:
        response["Retry-After"] = retry_after
    return response


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, RequestDataTooBig):
        return error_response(request, 413, "The form holds too much text.")
    if isinstance(exception, TooManyFieldsSent):
        return error_response(request, 400, "The request has too many parameters.")
    if isinstance(exception, DisallowedHost):
        return error_response(request, 400, "This host name is not in SPANWISE_BASE_URL or SPANWISE_ALLOWED_HOSTS.")
    return error_response(request, 400, "The request could not be read.")


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return error_response(request, 403, str(exception) or "Your account may not do this.")


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    return error_response(request, 403, "The form has expired, or cookies are off. Go back, reload and try again.")


class Gone(Http404):
    """A 404 whose message is for the visitor."""


def gone(noun: str) -> Gone:
    """Nothing is kept of what was deleted, so it cannot be told from a wrong link."""
    return Gone(f"This {noun} has been deleted, or its link was not copied whole.")


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    usual = "There is nothing at this address. Check that it was copied whole."
    return error_response(request, 404, str(exception) if isinstance(exception, Gone) else usual)


def server_error(request: HttpRequest) -> HttpResponse:
    return error_response(request, 500, f"The fault is ours, and has been logged under request id {request_id.get()}.")


def _page_above(path: str) -> str:
    """A refused form, or signing in after one, leaves a browser at the form's address. This is the form's own page."""
    while path != "/":
        path = path.rstrip("/").rpartition("/")[0] + "/"
        if is_valid_path(path):
            break
    return path


class ErrorMiddleware(Middleware):
    def __call__(self, request: HttpRequest) -> HttpResponse:
        response = self.get_response(request)
        if isinstance(response, HttpResponseNotAllowed):  # Django's has no body
            if request.method in ("GET", "HEAD") and not is_api(request):
                return HttpResponseRedirect(_page_above(request.path_info))
            allowed = response["Allow"]
            response = error_response(request, 405, f"This address takes only {allowed} requests.")
            response["Allow"] = allowed
        return response

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if isinstance(error, DataError) and "NUL" in str(error):  # from a path or a cookie, which no form checks
            return error_response(request, 400, "The request holds a NUL character.")
        if not isinstance(error, OperationalError | InterfaceError):
            return None
        logger.error("The database is unavailable: %s", error)
        return error_response(request, 503, "The database is unavailable. Try again shortly.", retry_after=5)
