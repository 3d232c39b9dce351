import re
from collections.abc import Callable

from corsheaders import middleware as cors
from django.http import HttpRequest, HttpResponse, HttpResponsePermanentRedirect
from django.middleware import common

PROBES = ("/health/", "/ready/")
CONTENT_SECURITY_POLICY = (
    "default-src 'self'; img-src 'self' data:; object-src 'none'; "
    "base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
)
_STORES_NOTHING = re.compile(r"/api/v1/(batch|products/[^/]+/plan)/?")


class Middleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        return self.get_response(request)


class ContentSecurityPolicyMiddleware(Middleware):
    def __call__(self, request: HttpRequest) -> HttpResponse:
        response = self.get_response(request)
        response.headers.setdefault("Content-Security-Policy", CONTENT_SECURITY_POLICY)
        return response


class CorsMiddleware(cors.CorsMiddleware):
    def is_enabled(self, request: HttpRequest) -> bool:
        """Other sites may read the API. A batch and a plan are posted, but they only read."""
        if not request.path_info.startswith("/api/"):
            return False
        method = request.method
        if method == "OPTIONS":
            method = request.META.get("HTTP_ACCESS_CONTROL_REQUEST_METHOD")
        return method in ("GET", "HEAD") or bool(_STORES_NOTHING.fullmatch(request.path_info))


class RedirectKeepingBody(HttpResponsePermanentRedirect):
    status_code = 308


class CommonMiddleware(common.CommonMiddleware):
    """Adds a missing slash with a 308: after a 301, clients repeat a POST as a GET."""

    response_redirect_class = RedirectKeepingBody

    def process_request(self, request: HttpRequest) -> HttpResponsePermanentRedirect | None:
        # A load balancer probes by address, which is no allowed host.
        return None if request.path_info in PROBES else super().process_request(request)
