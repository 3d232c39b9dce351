"""Reads the sites that staff let embed the pages. They go into a header, so only a plain origin gets through."""

import re
from urllib.parse import urlsplit

from django.core.exceptions import ValidationError

# A proxy may refuse a reply whose headers come to more than 4 KB.
MOST_CHARACTERS = 3000
_USUAL_PORTS = {"https": 443, "http": 80}
_LABEL = r"[a-z0-9]([a-z0-9-]*[a-z0-9])?"
_NAME = re.compile(rf"{_LABEL}(\.{_LABEL})*")


def read_origins(typed: str) -> list[str]:
    """One origin for each line, as a browser writes it. Raises ValidationError with every line that is wrong."""
    origins, problems = [], []
    for line in filter(None, map(str.strip, typed.splitlines())):
        try:
            origins.append(_origin(line))
        except ValidationError as error:
            problems.append(f"“{line[:80]}” {error.message}")
    origins = list(dict.fromkeys(origins))
    if len(" ".join(origins)) > MOST_CHARACTERS:
        problems.append(f"The list is longer than {MOST_CHARACTERS:,} characters. Remove the sites that are not used.")
    if problems:
        raise ValidationError(problems)
    return origins


def _origin(line: str) -> str:
    if "*" in line:
        raise ValidationError("has a wildcard. List each site by its whole name.")
    if not re.match(r"https?://", line, re.IGNORECASE | re.ASCII):
        raise ValidationError("must begin with https:// or http://, as in https://www.example.com.")
    site, rest = re.fullmatch(r"(\w+://[^/?#]*)(.*)", line).groups()  # type: ignore[union-attr]
    if stray := re.search(r"[^\w.:/-]|_", site):
        what = "a space" if stray[0].isspace() else f"“{stray[0]}”" if stray[0].isprintable() else "an invisible mark"
        raise ValidationError(f"has {what}, which cannot be in a site's name. Put each site on a line of its own.")
    try:
        parts = urlsplit(site)
        name, port = (parts.hostname or "").encode("idna").decode(), parts.port
    except ValueError:
        name, port = "", None
    if not _NAME.fullmatch(name) or port == 0:
        raise ValidationError("is not a site's address, such as https://www.example.com or http://localhost:3000.")
    origin = f"{parts.scheme}://{name}" + ("" if port in (None, _USUAL_PORTS[parts.scheme]) else f":{port}")
    if rest not in ("", "/"):
        raise ValidationError(f"has more than a site's name. Give only {origin}, which allows all of its pages.")
    return origin
