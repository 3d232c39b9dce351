"""What any item's section of a report is made of. It is all JSON, written at the moment of the request."""

from typing import Any

Json = dict[str, Any]
Rows = list[list[str]]
