"""A page's query string. Whatever in it cannot be used is reported, since it may have been meant as a load."""

from collections.abc import Collection, Mapping
from difflib import get_close_matches
from functools import lru_cache
from itertools import islice
from urllib.parse import urlencode

from django.http import QueryDict

from apps.engine.model.inputs import Input

# Mail and social sites add these to a shared link.
TRACKING = ("utm_", "fbclid", "gclid", "msclkid", "mc_cid", "mc_eid")
_MOST_NAMED = 10


class Address:
    """Parameters are taken out one by one, and `refuse_the_rest` reports what nobody took."""

    def __init__(self, query: QueryDict) -> None:
        self.problems: list[str] = []
        self.mentioned = set(query)  # Even with no value, which says that a field was left empty on purpose.
        self._left = {
            name: texts
            for name, values in query.lists()
            if not name.startswith(TRACKING) and (texts := [" ".join(v.split()) for v in values if v.strip()])
        }

    def has(self, *names: str) -> bool:
        """Whether any of these parameters has a value that is still to be taken."""
        return any(name in self._left for name in names)

    def peek(self, name: str) -> str:
        """Reads a parameter, and leaves it to be taken."""
        return " or ".join(self._left.get(name, []))

    def text(self, name: str) -> str:
        """Takes a parameter. Repeats are joined into unreadable text, which stays an error until someone chooses."""
        texts = self._left.pop(name, [])
        if len(texts) > 1:
            self.problems.append(f"It gives {name} more than once.")
        return " or ".join(texts)

    def choice(self, name: str, allowed: Collection[str]) -> str | None:
        """Takes a parameter that must be one of `allowed`."""
        text = self.text(name)
        if text and text.lower() not in allowed:
            self.problems.append(f"It has “{_short(text)}” for {name}, which is not one of the choices here.")
        return text.lower() if text.lower() in allowed else None

    def refuse_the_rest(self, declared: Mapping[str, Input]) -> None:
        """Reports the parameters that nobody took."""
        for name, texts in islice(self._left.items(), _MOST_NAMED):
            close = get_close_matches(name[:40], declared, n=1, cutoff=0.75)
            advice = f" Did you mean “{declared[close[0]].label}”?" if close else ""
            self.problems.append(f"It has “{_short(name)}={_short(texts[0])}”, which this form does not take.{advice}")
        if len(self._left) > _MOST_NAMED:
            self.problems.append(f"It has {len(self._left) - _MOST_NAMED:,} more that this form does not take.")


def link(path: str, parameters: Mapping[str, str]) -> str:
    """An address with these parameters as its query string."""
    return f"{path}?{query_string(parameters)}" if parameters else path


def query_string(parameters: Mapping[str, str]) -> str:
    return "&".join([_pair(name, text) for name, text in parameters.items()])


@lru_cache(maxsize=512)  # Every link in an answer repeats the whole job.
def _pair(name: str, text: str) -> str:
    return urlencode({name: text})


def _short(text: str) -> str:
    return text if len(text) <= 40 else f"{text[:40]}…"
