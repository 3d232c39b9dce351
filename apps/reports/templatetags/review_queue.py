"""An engineer's way to their queue, from any page."""

from django import template
from django.contrib.auth.models import User

from apps.accounts.licences import current_licences
from apps.reports.reviews import queue_for

register = template.Library()


@register.simple_tag
def waiting_for(user: User) -> int | None:
    """How many reports wait for this engineer. It is None for anyone who holds no license."""
    return queue_for(user).count() if current_licences(user).exists() else None
