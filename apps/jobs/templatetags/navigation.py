"""The links at the top of every page."""

from django import template
from django.urls import reverse
from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe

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
