"""The logo and the color, as files. The Content-Security-Policy allows no style inside a page.

Each address names its content, so a browser keeps the file and still sees a change at once.
"""

from contextlib import suppress

from django.http import Http404, HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from apps.operator.colors import palette_of
from apps.operator.logos import default_logo, logo_svg
from apps.operator.models import Logo

_DAY = 86400
# A setting may name any SVG file, which must not run a script if it is opened by itself.
_AS_A_PICTURE = {
    "Content-Security-Policy": (
        "default-src 'none'; img-src data:; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox"
    )
}


@require_safe
@cache_control(public=True, max_age=365 * _DAY, immutable=True)
def logo(request: HttpRequest, digest: str) -> HttpResponse:
    with suppress(OSError, ValueError):
        if (default := default_logo()) and default.digest == digest:
            return _picture(default.svg)
    try:
        return _picture(logo_svg(digest))
    except Logo.DoesNotExist:
        raise Http404 from None


@require_safe
@cache_control(public=True, max_age=_DAY)
def icon(request: HttpRequest, color: str) -> HttpResponse:
    """The site's mark in the operator's color, for a site with no logo."""
    return _picture(render_to_string("operator/icon.svg", {"palette": palette_of(f"#{color}")}))


@require_safe
@cache_control(public=True, max_age=_DAY)
def colors(request: HttpRequest, color: str) -> HttpResponse:
    styles = render_to_string("operator/colors.css", {"palette": palette_of(f"#{color}")})
    return HttpResponse(styles, content_type="text/css")


def _picture(svg: str) -> HttpResponse:
    return HttpResponse(svg, content_type="image/svg+xml", headers=_AS_A_PICTURE)
