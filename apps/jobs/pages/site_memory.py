"""The site that a browser remembers. It holds only what its visitor typed or chose, and never a link's own site."""

import zlib
from collections.abc import Mapping
from datetime import timedelta
from urllib.parse import parse_qsl, urlencode

from django.conf import settings
from django.http import HttpRequest, HttpResponseBase

from apps.embedding.frames import is_embedded
from apps.engine.quantities.parsing import MAX_LENGTH
from apps.jobs.pages.forms import JobForm, new_visit
from apps.jobs.pages.site_choice import LOADS
from apps.jobs.pages.trial import value_of
from apps.sites.shared_site import SITE_INPUTS

Site = dict[str, str]

COOKIE = "site"
_KEPT_FOR = timedelta(days=30)
_MOST_BYTES = 3000  # A browser ignores a cookie that is much longer, and would go on sending the one before.
_NAMES = (*SITE_INPUTS, "site")


def _in_cookie(request: HttpRequest) -> dict[str, str]:
    return dict(parse_qsl(request.COOKIES.get(COOKIE, "")[:_MOST_BYTES], keep_blank_values=True))


def site_in(parameters: Mapping[str, str]) -> Site:
    """The part of an address that is its site."""
    return {name: text for name, text in parameters.items() if name in _NAMES}


def remembered_site(request: HttpRequest) -> Site | None:
    """It is empty once the visitor has cleared it, and None if they have never had one."""
    return site_in(_in_cookie(request)) if COOKIE in request.COOKIES else None


def can_remember(request: HttpRequest) -> bool:
    """A page with a form sets the CSRF cookie, so a live update that comes with no cookie has had them blocked."""
    return not is_embedded() and (bool(request.COOKIES) or "HX-Request" not in request.headers)


def site_of(form: JobForm) -> Site:
    """A form's site as it is remembered. A town stands for its own figures, so that staff's corrections reach it."""
    site, theirs = site_in(form.site_parameters), form.site.figures
    for load, names in LOADS.items():
        ours, towns = ({name: each[name] for name in names if name in each} for each in (site, theirs))
        if load in theirs and digest(ours) == digest(towns):
            site = {name: text for name, text in site.items() if name not in names}
    return {name: text[: MAX_LENGTH + 1] for name, text in site.items() if text or name != "site"}


def digest(site: Site) -> str:
    """Equal for two sites with the same figures, however each was typed."""
    values = [
        (name, f"{value:.6g}" if isinstance(value, float) else value)
        for name, field in SITE_INPUTS.items()
        if (value := value_of(field, site.get(name, ""), "us")) != field.default_value or site.get(name) == ""
    ]
    return f"{zlib.crc32(ascii([site.get('site', ''), *values]).encode()):08x}"


def remember(request: HttpRequest, response: HttpResponseBase, site: Site, by: str = "") -> None:
    """Keeps a site for later pages. `by` is the `site_opened` of the form that it was typed in."""
    if request.headers.get("Sec-Fetch-Site") == "cross-site":  # Another site's link is not the visitor's choice.
        return
    text = urlencode(site | {"by": by})
    response.set_cookie(
        COOKIE,
        text if len(text) <= _MOST_BYTES else "by=",
        max_age=_KEPT_FOR if site else None,  # A home site returns once the browser is closed.
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Lax",
    )


def is_chosen(request: HttpRequest, form: JobForm) -> bool:
    """Whether a form that was sent has the visitor's own site, and not merely the one that its link came with."""
    if form.instead_of or form.is_borrowed:
        return False
    if form.site.changed or not form.was_submitted:
        return form.site.changed
    if opened := form.site_opened:
        return opened == _in_cookie(request).get("by") or not opened.startswith(digest(site_of(form)))
    return bool(site_of(form)) or COOKIE in request.COOKIES


def mark_of(form: JobForm, remembered: Site | None) -> str:
    """The `site_opened` for a form that is being drawn. It is empty if whatever is typed there may be remembered."""
    own = digest(site_of(form))
    is_the_visitors = not form.origin if remembered is None else own == digest(remembered)
    return "" if is_the_visitors else f"{own}.{new_visit()}"
