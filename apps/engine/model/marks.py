"""The marks that drawings and schedules give to footings and posts, such as F1."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_before_the_first: ContextVar[int] = ContextVar("before_the_first", default=0)


def first_mark() -> int:
    """The number of the first mark of whatever is being worked out."""
    return _before_the_first.get() + 1


@contextmanager
def marks_in_series(series: int) -> Iterator[None]:
    """Within this, F1 is F201 in series 2. Series 0 leaves it as it is."""
    token = _before_the_first.set(100 * series)
    try:
        yield
    finally:
        _before_the_first.reset(token)
