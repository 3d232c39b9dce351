"""No request buys much work, storage or reply by being padded.

Each test takes requests that work, and pads one part at a time. Work is counted in function calls, not seconds.
"""

import cProfile
import json
from functools import partial
from random import Random
from urllib.parse import parse_qsl, urlencode, urlsplit

import lxml.html
import pytest
from django.db import connection, transaction

from apps.common.api.documenting import EXAMPLES_FILE
from apps.common.limits import allowances

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("catalog")]

MOST_CALLS = 2_000_000
MOST_STORED = 100_000
MOST_REPLIED = 500_000
# A little less than a page takes in its address, than the web server does, and than the site takes in a body.
ADDRESS_BYTES, BODY_BYTES = (15_000, 60_000), 1_900_000

SITE = {"wind_speed": "115 mph", "exposure": "C"}
FENCE = {"product": "knotwood-fence-100", "question": "layout", "inputs": {"height": "6 ft", "length": "20 ft"}}
FENCE_ON_SITE = FENCE | {"inputs": FENCE["inputs"] | SITE}
SIDES = {"sides": [{"length": "20 ft", "gates": [{"at": "4 ft", "width": "4 ft"}]}], "closed": False}
PLAN = {"inputs": {"height": "6 ft", **SITE}, **SIDES}
PROJECT = {"name": "Yard", "site": SITE, "items": [FENCE]}
BODIES = {
    "batch/": {"requests": [FENCE_ON_SITE | {"question": "allowable-span"}]},
    "reports/": {"project": {"name": "Yard"}, "items": [FENCE_ON_SITE | {"label": "North"}]},
    "products/knotwood-fence-100/plan/": PLAN,
    "projects/": PROJECT | {"items": [FENCE | {"question": "plan", "inputs": {"height": "6 ft"}, **SIDES}]},
    "projects/{project}/items/": FENCE,
}
LOOKUPS = [
    f"/api/v1/{example['route'].format(**example['parameters'])}?"
    + urlencode({name: text for name, text in example["parameters"].items() if f"{{{name}}}" not in example["route"]})
    for example in json.loads(EXAMPLES_FILE.read_text(encoding="utf-8")).values()
]
FENCE_QUERY = urlencode(FENCE_ON_SITE["inputs"])
DECK_QUERY = "width=16ft&depth=12ft&height=8ft&board=trex-select-2x6&species=southern-pine&soil_bearing=1500psf"
PAGES = [
    f"/?kind=fence&{FENCE_QUERY}",
    f"/products/knotwood-fence-100/?{FENCE_QUERY}",
    f"/products/knotwood-fence-100/layout/?{FENCE_QUERY}",
    "/products/trex-select-2x6/table/",
    f"/wind/?{FENCE_QUERY}",
    "/footing/?lateral_load=200lb&load_height=3ft",
    "/plan/?product=knotwood-fence-100&height=6ft&wind_speed=115mph&exposure=C&side1=20ft",
    f"/deck/?{DECK_QUERY}",
    "/framing/joist/?species=southern-pine&size=2x10&spacing=16in",
    "/datasets/",
    "/projects/{project}/",
    "/projects/{project}/site/",
    "/verify/",
    "/account/sign-up/",
    "/account/password/reset/",
]


def noise(length, seed=0):
    """Text that does not shrink to nothing in a session, which is compressed."""
    return Random(seed).randbytes(length // 2 + 1).hex()[:length]


def more_names(count, room, prefix=""):
    each = max(room // count - len(prefix) - 14, 0)
    return {f"{prefix}{noise(min(each // 2, 20), n)}n{n}": noise(each - min(each // 2, 20), n) for n in range(count)}


def calls_in(profile):
    return sum(entry.callcount for entry in profile.getstats())


def padded(value, room, place=""):
    """(what was padded, a copy of the value with just that padded to about `room` bytes), for each of its parts."""
    if isinstance(value, dict):
        for count in (90, 2800 if room < BODY_BYTES else 100_000):
            yield f"{place} with {count} more names", value | more_names(count, room)
        for name, part in value.items():
            yield from ((what, value | {name: big}) for what, big in padded(part, room, f"{place}.{name}"))
    elif isinstance(value, list):
        yield f"{place} of empty items", [{}] * (room // 5)
        yield f"{place} repeated", value * (room // (len(json.dumps(value)) + 1))
        yield from ((what, [big]) for what, big in padded(value[0], room, f"{place}.0"))
    elif isinstance(value, str):
        yield f"{place} with spaces", value.replace(" ", " " * room, 1) if " " in value else value + " " * room
        yield f"{place} with zeros", "0" * room + value


@pytest.fixture
def project(client):
    return client.post("/api/v1/projects/", PROJECT, content_type="application/json").json()["id"]


@pytest.fixture
def excess(monkeypatch):
    """Sends a request, undoes it, and lists the ways in which it cost too much."""
    spent = []
    monkeypatch.setattr(allowances, "_spend", lambda scope, *_: spent.append(scope))

    def measure(what, send):
        stored = []

        def count_writes(execute, sql, parameters, *more):
            if sql.startswith(("INSERT", "UPDATE")):
                stored.append(sum(len(str(getattr(each, "obj", each))) for each in parameters))
            return execute(sql, parameters, *more)

        spent.clear()
        with transaction.atomic(), connection.execute_wrapper(count_writes), cProfile.Profile() as profile:
            reply = send()
            transaction.set_rollback(True)
        calls = calls_in(profile)
        sent = int(reply.request.get("CONTENT_LENGTH", 0))  # A form that is refused shows what was typed.
        faults = {
            f"status {reply.status_code}": reply.status_code >= 500,
            f"{calls:,} calls": calls > MOST_CALLS,
            f"{sum(stored):,} bytes stored": sum(stored) > MOST_STORED,
            f"{len(reply.content):,} bytes replied": len(reply.content) > MOST_REPLIED + sent,
            "stores, and counts only as a look-up": sum(stored) > 1000 and set(spent) <= {"lookups"},
        }
        return [f"{what}: {fault}" for fault, is_found in faults.items() if is_found]

    return measure


def require_none(faults):
    assert not faults, "\n".join(faults)


@pytest.mark.parametrize("route", BODIES)
def test_a_padded_body(client, project, excess, route):
    def post(body):
        return client.post(f"/api/v1/{route.format(project=project)}", body, content_type="application/json")

    assert post(BODIES[route]).status_code < 300
    cases = padded(BODIES[route], BODY_BYTES)
    require_none([fault for what, body in cases for fault in excess(what, partial(post, body))])


@pytest.mark.parametrize("route", ["projects/", "reports/"])
def test_twenty_of_the_largest_plans_are_refused_before_they_are_worked_out(client, excess, route):
    sides = [SIDES["sides"][0] | {"length": f"{80 + n} ft", "turn": f"{(-1) ** n * 45} deg"} for n in range(39)]
    plan = FENCE | {"question": "plan", "sides": [*SIDES["sides"], *sides]}
    body = {
        "projects/": PROJECT | {"items": [plan | {"inputs": {"height": "6 ft"}}] * 20},
        "reports/": {"project": {"name": "Yard"}, "items": [plan | {"inputs": PLAN["inputs"]}] * 20},
    }[route]
    post = partial(client.post, f"/api/v1/{route}", body, content_type="application/json")
    require_none(excess(route, post))
    assert "sides and gates" in post().text


def test_a_batch_of_unknown_names_is_little_more_work_than_a_real_one(client):
    def calls(item):
        with cProfile.Profile() as profile:
            client.post("/api/v1/batch/", {"requests": [item] * 100}, content_type="application/json")
        return calls_in(profile)

    (real,) = BODIES["batch/"]["requests"]
    misspelled = real | {"inputs": {f"heigth{n}": "" for n in range(110)}}
    assert calls(misspelled) < 3 * min(calls(real), calls(real))


@pytest.mark.parametrize(
    "address",
    [*LOOKUPS, f"/api/v1/deck/?{DECK_QUERY}", "/api/v1/sites/?q=Springfield", *PAGES],
    ids=lambda address: urlsplit(address).path,
)
def test_a_padded_address(client, project, excess, address):
    _, _, path, query, _ = urlsplit(address := address.format(project=project))
    assert client.get(address).status_code == 200
    cases = [case for room in ADDRESS_BYTES for case in padded(dict(parse_qsl(query)), room)]
    require_none([fault for what, big in cases for fault in excess(what, partial(client.get, path, big))])


@pytest.mark.parametrize("path", ["/reports/new/", "/reports/add/"])
def test_a_released_report_form_with_thousands_of_inputs(client, excess, path):
    fields = {"action": "browse", "product": FENCE["product"], "items.0.product": FENCE["product"]}
    form = urlencode(fields | more_names(2800, BODY_BYTES, "items.0.inputs."))
    require_none(excess(path, partial(client.post, path, form, "application/x-www-form-urlencoded")))


@pytest.mark.parametrize("address", PAGES, ids=lambda address: urlsplit(address).path)
def test_each_form_of_a_page_padded(client, project, excess, address):
    page, faults = lxml.html.fromstring(client.get(address := address.format(project=project)).text), []
    for form in page.xpath("//form[@method='post']"):
        action, fields = form.action or address, dict(form.form_values())
        fields.pop("csrfmiddlewaretoken", None)
        cases = {name: {name: noise(BODY_BYTES)} for name in list(fields)[:12]}
        for prefix in {name[: name.rfind(".") + 1] for name in fields}:
            cases[f"{prefix}*"] = more_names(2800, BODY_BYTES, prefix)
        for what, padding in cases.items():
            post = partial(client.post, action, urlencode(fields | padding), "application/x-www-form-urlencoded")
            faults += excess(f"{action} {what}", post)
    require_none(faults)
