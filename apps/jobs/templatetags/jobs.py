"""Template tags for a job's form and its answer."""

from collections.abc import Mapping
from typing import Protocol
from urllib.parse import urlencode

from django import template
from django.utils.html import format_html
from django.utils.safestring import SafeString

register = template.Library()


class Form(Protocol):
    """What these tags need of a JobForm."""

    @property
    def site_parameters(self) -> dict[str, str]: ...

    @property
    def waiting_for_wind(self) -> dict[str, str]: ...

    def query_with(self, changes: Mapping[str, str]) -> str: ...


@register.simple_tag
def sets(form: Form, **changes: object) -> SafeString:
    """A link's attributes for a one-tap choice. live.js makes the change in place; without it, the link is followed."""
    texts = {name: str(value) for name, value in changes.items()}
    return format_html('href="?{}#answer" data-sets="{}"', form.query_with(texts), urlencode(texts))


@register.simple_tag
def item(form: Form, product: str, question: str, inputs: str, over: str = "") -> str:
    """What an Add to project button posts. `inputs` is a query string, and `over` the item that it is to replace."""
    site = urlencode({name: text for name, text in form.site_parameters.items() if text} | form.waiting_for_wind)
    posted = {"product": product or "", "question": question, "inputs": inputs, "site": site}
    return urlencode(posted | ({"over": over} if over else {}))
