from django.conf import settings
from django.http import HttpRequest, HttpResponse

from apps.common.http.middleware import CONTENT_SECURITY_POLICY, Middleware
from apps.embedding.frames import PREFIX, in_a_frame

_OF_A_PROJECT = ("project", "item")


class EmbeddingMiddleware(Middleware):
    """Answers whatever is under /embed/ as it would for a stranger, and lets the listed sites frame the reply.

    It must come before the middleware that reads or sets a cookie, and before the one for X-Frame-Options.
    """

    def __call__(self, request: HttpRequest) -> HttpResponse:
        if not request.path_info.startswith(PREFIX):
            return self.get_response(request)
        request.urlconf = settings.EMBEDDED_URLCONF
        request.META.pop("HTTP_COOKIE", None)
        request.COOKIES = {}
        with in_a_frame() as hosts:
            response = self.get_response(request)
        response.cookies.clear()
        # A live update is never a frame's document, so a keystroke need not read the list.
        if "HX-Request" not in request.headers and (origins := hosts.origins()):
            allowed = f"frame-ancestors {' '.join(origins)}"
            response["Content-Security-Policy"] = CONTENT_SECURITY_POLICY.replace("frame-ancestors 'none'", allowed)
            del response["X-Frame-Options"]
        return response

    def process_view(self, request: HttpRequest, *_: object) -> None:
        """A starting job may have been copied from a project's item. A frame has no projects."""
        if request.path_info.startswith(PREFIX):
            query = request.GET.copy()
            for name in _OF_A_PROJECT:
                query.pop(name, None)
            request.GET = query  # type: ignore[assignment]
