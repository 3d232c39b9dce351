"""Writes down all that a report will print, as JSON, at the moment that it is requested."""

from typing import Any

Json = dict[str, Any]
Rows = list[list[str]]
