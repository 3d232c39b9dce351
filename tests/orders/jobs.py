"""Items of every sort, drawn from a seeded generator."""

from apps.engine.framing.lumber import SPECIES
from apps.projects.checking import OWN_SITE
from tests.engine.plans import side
from tests.support.products import BOARDS, POSTED, PRODUCTS

GUARDS = [slug for slug in POSTED if PRODUCTS[slug].system.kind.key == "guardrail"]
DECK = {
    "question": "deck",
    "inputs": {
        "width": "16 ft",
        "depth": "12 ft",
        "height": "5 ft",
        "species": "southern-pine",
        "board": "trex-enhance",
        "railing": "trex-select-rail",
        "stair_side": "front",
    },
}


def random_deck(draw):
    inputs = {
        "width": f"{draw.randint(96, 360)} in",
        "depth": f"{draw.randint(72, 240)} in",
        "height": f"{draw.choice([14, 20, 30, 48, 72, 100, 130])} in",
        "board": draw.choice([*BOARDS, "wood-5-4", "wood-2x6"]),
        "species": draw.choice([*SPECIES, "southern-pine"]),
    }
    options = {
        "railing": GUARDS,
        "attachment": ["freestanding", "ledger"],
        "stair_side": ["left", "front", "right"],
        "angle": ["45 deg", "90 deg"],
        "frost_depth": ["24 in", "48 in"],
        "snow_load": ["30 psf", "60 psf"],
        "beam_position": ["flush", "dropped"],
    }
    inputs |= {name: draw.choice(values) for name, values in options.items() if draw.random() < 0.55}
    if draw.random() < 0.4:
        inputs |= {"wind_speed": f"{draw.randint(100, 140)} mph", "exposure": draw.choice("BC")}
    return {"question": "deck", "inputs": inputs, OWN_SITE: True}  # Or a project would take its loads from the site.


def random_run(draw, slug):
    """A straight run or a plan, at a height that yards stock for."""
    kind = PRODUCTS[slug].system.kind
    inputs = {"height": draw.choice(["36 in", "42 in"] if slug in GUARDS else ["4 ft", "5 ft", "6 ft"])}
    if PRODUCTS[slug].system.rates_wind:
        inputs["wind_load"] = f"{draw.randint(8, 25)} psf"
    own = (field for field in kind.inputs if field.choices and field.name != "post" and field.name in _VARIED)
    inputs |= {field.name: draw.choice(field.choices)[0] for field in own if draw.random() < 0.5}
    if draw.random() < 0.4:
        return {"product": slug, "question": "layout", "inputs": inputs | {"length": f"{draw.randint(60, 1500)} in"}}
    sides = [side(draw.randint(20, 70), gates=[(6, draw.choice([3, 4]))]), side(draw.randint(60, 400) / 10, 90)]
    return {"product": slug, "question": "plan", "inputs": inputs, "sides": sides}


_VARIED = ("post_size", "pipe", "gauge", "infill", "species", "rail_size", "use", "anchorage")


def random_item(draw):
    """(an item, the units to work it in)"""
    item = random_deck(draw) if draw.random() < 0.5 else random_run(draw, draw.choice(POSTED))
    return item, draw.choice(["us", "us", "si"])
