"""A keystroke on the deck and plan pages against the same job by API, in CPU time and in one process."""

from collections.abc import Callable, Mapping
from functools import partial
from itertools import count
from statistics import median
from time import process_time
from typing import Any

from apps.engine.footings.inputs import NEW_FENCE_CHOICES
from benchmarks import decks

ROUNDS = 41
SITE = {"wind_speed": "115 mph", "exposure": "C"}
FENCE = {"height": "6 ft", **SITE, **NEW_FENCE_CHOICES}
U_SHAPE = {"side1": "30 ft", "side2": "60 ft", "side3": "30 ft"}
YARD = {"side1": "90 ft", "side2": "80 ft", "side3": "70 ft", "side4": "60 ft"}
GATE = {"gate2_1_at": "10 ft", "gate2_1_width": "3 ft"}
PLANS = {
    "Three sides of aluminum fence, 120 ft": {"product": "knotwood-fence-100", **FENCE, **U_SHAPE},
    "Four sides of it with a gate, 300 ft": {"product": "knotwood-fence-100", **FENCE, **YARD, **GATE},
    "The same in wood": {"product": "wood-fence", **FENCE, **YARD, **GATE},
    "The same in chain link": {"product": "chain-link", **FENCE, **YARD, **GATE},
    "Three sides of glass rail, 120 ft": {"product": "trex-transcend-glass-rail", "height": "36 in", **SITE, **U_SHAPE},
}
# For `Stack.python`, which has Django set up and the catalog loaded.
SCRIPT = "from benchmarks.keystrokes import against_the_api; against_the_api()"

Typed = Mapping[str, str]
_calls = count()


def _afresh(typed: Typed, name: str) -> Typed:
    """A hair different each time, so that nothing is remembered from the last."""
    number, unit = typed[name].split()
    return {**typed, name: f"{float(number) - next(_calls) / 1e7:.7f} {unit}"}


def _seconds(send: Callable[[Typed], Any], typed: Typed, name: str) -> float:
    job, start = _afresh(typed, name), process_time()
    if send(job).status_code != 200:
        raise ValueError("The job was refused.")
    return process_time() - start


def against_the_api() -> None:
    from django.test import Client

    from apps.plans.address import from_query

    client = Client(headers={"Host": "localhost", "Accept-Encoding": "gzip"})
    keystroke = {"HX-Request": "true", "Showing": "roomy"}  # As a desktop browser sends it, with the folds closed.

    def plan_by_api(typed: Typed) -> Any:
        return client.post(f"/api/v1/products/{typed['product']}/plan/", from_query(typed), "application/json")

    deck_jobs = {title: decks.DECK | decks.LOADS | more for title, more in decks.VARIANTS.items()}
    for path, by_api, name, jobs in (
        ("/deck/", partial(client.get, "/api/v1/deck/"), "snow_load", deck_jobs),
        ("/plan/", plan_by_api, "wind_speed", PLANS),
    ):
        on_the_page = partial(client.get, path, headers=keystroke)
        for title, typed in jobs.items():
            if by_api(typed).json()["status"] != "ok":
                raise ValueError(f"{title} did not pass.")
            times = [[_seconds(send, typed, name) for send in (on_the_page, by_api)] for _ in range(ROUNDS + 1)][1:]
            page, api = (1000 * median(column) for column in zip(*times, strict=True))
            ratio = median(one / other for one, other in times)
            print(f"{title}: a keystroke takes {page:.1f} ms and the API {api:.1f} ms, a ratio of {ratio:.2f}.")
