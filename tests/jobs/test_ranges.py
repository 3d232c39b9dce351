"""No input within its stated range raises an exception, in the API or on a page."""

from dataclasses import dataclass
from random import Random
from urllib.parse import urlencode

import pytest
from django.urls import reverse

from apps.engine.framing.lookups import LOOK_UPS
from apps.engine.layout.plan_inputs import GATE_WIDTH, SIDE_LENGTH, TURN, plan_inputs
from apps.engine.model.jobs import declared_inputs
from apps.engine.model.results import QUESTIONS
from apps.engine.standalone import FOOTING_INPUTS, WALL_INPUTS
from apps.engine.wind.inputs import FEATURE_NAMES, PRESSURE_NAMES, SITE_NAMES
from apps.plans.address import to_query
from tests.support.products import POSTED, PRODUCTS

pytestmark = pytest.mark.usefixtures("catalog")

SITE = {"wind_speed": "115 mph", "exposure": "C"}
TRIALS = 4
YARD = [{"length": "20 ft"}, {"length": "12 ft", "gates": [{"at": "4 ft", "width": "3 ft"}]}]


@dataclass
class Route:
    api: str
    page: str
    declared: dict
    typical: dict
    is_plan: bool = False

    def usual(self, name):
        field = self.declared[name]
        return self.typical.get(name) or field.example or field.default or field.choices[0][0]


def routes():
    yield Route("wind-pressure", f"{reverse('wind')}?", WALL_INPUTS, SITE)
    yield Route("footing", f"{reverse('footing')}?", FOOTING_INPUTS, {})
    for key, look_up in LOOK_UPS.items():
        yield Route(f"framing/{key}", f"{reverse('framing-member', args=[key])}?", look_up.inputs, {})
    for slug, product in PRODUCTS.items():
        kind, typical = product.system.kind, product.system.trial_jobs(product.specs["design"])[0]
        for question in QUESTIONS[:: 1 if kind.takes_wind else 2]:
            page = f"{reverse('product', args=[slug])}?question={question}&"
            yield Route(f"products/{slug}/{question}", page, declared_inputs(kind, question), typical)
        if slug in POSTED:
            page = f"{reverse('layout', args=[slug])}?"
            yield Route(f"products/{slug}/layout", page, declared_inputs(kind, "layout"), typical)
            yield Route(f"products/{slug}/plan", f"{reverse('plan')}?product={slug}&", plan_inputs(kind), typical, True)


EVERY_ROUTE = pytest.mark.parametrize("route", [*routes()], ids=lambda route: route.api.removeprefix("products/"))


def written(field, value):
    unit = field.dimension.unit("us")
    return f"{field.dimension.convert(value, 'us'):.12g} {unit}".strip()


def ends(field):
    return [value for value, _ in field.choices] or [written(field, field.least), written(field, field.most)]


def anywhere(field, random):
    """An end of an input's range, or somewhere within it, most often low in it as real jobs are."""
    if field.choices or random.random() < 0.6:
        return random.choice(ends(field))
    return written(field, field.least + (field.most - field.least) * random.uniform(0.1, 1) ** 3)


def any_sides(random):
    sides = []
    for _ in range(random.randint(1, 4)):
        inches = random.choice([SIDE_LENGTH.least, GATE_WIDTH.most, 48, round(random.uniform(24, 900), 2)])
        width = min(random.choice([GATE_WIDTH.least, GATE_WIDTH.most, 48]), inches)
        places = [0, inches - width] if not 0 < inches - width < 12 else []
        gates = [
            {"at": f"{at:g} in", "width": f"{width:g} in"}
            for at in random.sample(places, random.randint(0, bool(places)))
        ]
        sides.append(
            {"length": f"{inches:g} in", "turn": random.choice(["", "-"]) + anywhere(TURN, random), "gates": gates}
        )
    return sides


def answers(client, route, typed, sides=YARD):
    """Whether the API answers, once the inputs that cannot go together are put right. The page must then show it."""
    typed, path = dict(typed), f"/api/v1/{route.api}/"
    for _ in route.declared:
        if route.is_plan:
            reply = client.post(
                f"{path}?steps=true", {"inputs": typed, "sides": sides}, content_type="application/json"
            )
        else:
            reply = client.get(path, typed | {"steps": "true"})
        if reply.status_code != 400:
            break
        name = next(iter(reply.json()["errors"])).removeprefix("inputs.")
        if typed.pop(name, None) is None:
            typed[name] = route.usual(name)
    assert reply.status_code in (200, 400), (typed, sides)
    query = typed | (to_query(sides) if route.is_plan else {}) | {"steps": "open"}
    assert client.get(route.page + urlencode(query), follow=True).status_code == 200, query
    return reply.status_code == 200


def typical_job(route, *, on_a_site):
    typed = {name: text for name, text in route.typical.items() if name in route.declared}
    if on_a_site and "exposure" in route.declared:
        typed = {name: text for name, text in (typed | SITE).items() if name in route.declared.keys() - PRESSURE_NAMES}
    return typed | {name: route.usual(name) for name, field in route.declared.items() if field.required}


def any_job(route, random):
    on_a_site = random.random() < 0.7
    barred = PRESSURE_NAMES if on_a_site else SITE_NAMES | {"wind_speed"}
    varied = [name for name in route.declared if name not in barred and random.random() < 0.3]
    return typical_job(route, on_a_site=on_a_site) | {name: anywhere(route.declared[name], random) for name in varied}


@EVERY_ROUTE
def test_any_inputs_within_their_ranges_are_answered(client, route):
    random = Random(route.api)
    assert sum(answers(client, route, any_job(route, random), any_sides(random)) for _ in range(TRIALS)) > 0


@pytest.mark.slow
@EVERY_ROUTE
def test_each_end_of_each_range_is_answered(client, route):
    for name, field in route.declared.items():
        typical = typical_job(route, on_a_site=name not in PRESSURE_NAMES)
        typical |= {"topography": "hill"} if name in FEATURE_NAMES else {}
        assert all(answers(client, route, typical | {name: text}) for text in ends(field)), name


@pytest.mark.parametrize("route", [route for route in routes() if route.is_plan], ids=lambda route: route.api)
def test_a_plan_that_is_all_gate_is_answered(client, route):
    gate = {"length": "3 ft", "gates": [{"at": "0 ft", "width": "3 ft"}]}
    assert answers(client, route, typical_job(route, on_a_site=False), [gate])
