"""The links and the site at the top of every page."""

from contextlib import suppress
from typing import Any

from django import template
from django.db import Error
from django.urls import reverse
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe

from apps.embedding.frames import current_hosts
from apps.jobs.pages.site_line import other_line

register = template.Library()


@register.simple_tag(takes_context=True)
def nav_link(context: template.Context, route: str, label: str, takes_site: bool = True) -> SafeString:
    """A link that is marked while its page, or one under it, is open. It carries the page's `site_query` along."""
    path, here = reverse(route), getattr(context.get("request"), "path", "")
    is_current = here == path or (path != "/" and here.startswith(path))
    marks = mark_safe((" data-takes-site" if takes_site else "") + (' aria-current="true"' if is_current else ""))
    return format_html(
        '<a href="{}{}"{}>{}</a>', path, context.get("site_query", "") if takes_site else "", marks, label
    )


@register.simple_tag(takes_context=True)
def embedding(context: template.Context) -> dict[str, str] | None:
    """What a page in another site's frame needs. It is None for an ordinary page."""
    if not (hosts := current_hosts()):
        return None
    return {"hosts": " ".join(hosts.origins(database_is_down=bool(context.get("database_is_down"))))}


@register.inclusion_tag("sites/line.html", takes_context=True)
def site_line(context: template.Context) -> dict[str, Any]:
    """The page's own site where it has one, and otherwise the remembered one."""
    line, request = context.get("site_line"), context.get("request")
    if not line and request and not context.get("database_is_down"):
        with suppress(Error):
            line = other_line(request, context.get("site_query") or "")
    return {"line": line}
