"""A seeded spread of jobs that lean toward failing, each as the path and the query of its page."""

from random import Random

from tests.support.products import BOARDS, POSTED, PRODUCTS

SPECIES = ("southern-pine", "douglas-fir-larch", "hem-fir", "western-cedars", "northern-species")
RAILINGS = [slug for slug in POSTED if PRODUCTS[slug].system.kind.key == "guardrail"]


def _some(random, chance, **choices):
    return {name: random.choice(values) for name, values in choices.items() if random.random() < chance}


def _wind(random):
    if random.random() < 0.2:
        return {"wind_load": f"{random.randrange(20, 90, 5)} psf"}
    return {"wind_speed": f"{random.randrange(105, 175, 5)} mph", "exposure": random.choice("BCD")}


def _inputs(random, slug):
    kind = PRODUCTS[slug].system.kind
    job = _some(random, 0.15, units=["si"])
    if kind.key == "decking":
        loads = {"live_load": random.choice(["40 psf", "100 psf", "150 psf"])}
        return job | loads | _some(random, 0.5, snow_load=["60 psf", "250 psf", "450 psf"], angle=["45 deg", "30 deg"])
    wind = _wind(random)
    on_a_deck = _some(random, 0.7 * ("exposure" in wind), base_height=["4 ft", "10 ft", "30 ft"])
    if kind.key == "guardrail":
        job |= {"height": random.choice(["30 in", "36 in", "42 in", "42 in", "48 in"])}
        return job | _some(random, 0.3, code=["IBC"]) | (wind | on_a_deck if random.random() < 0.8 else {})
    job |= wind | {"height": f"{random.choice([4, 6, 6, 6, 8, 8, 10])} ft"}
    if kind.key == "divider":
        return job | on_a_deck | _some(random, 0.3, use=["guard"], anchorage=["bolt"], wood_gravity=["0.42"])
    job |= _some(random, 0.5, footing_diameter=["auto", "8 in", "24 in", "36 in"], isolated_pole=["true"])
    own = {
        "chain-link": {"infill": ["slats"], "post_size": ["1-5/8", "2-3/8"]},
        "wood-fence": {"post_size": ["4x4", "1-7/8"], "species": SPECIES},
    }
    return job | _some(random, 0.5, **own.get(slug, {}))


def _spacing(random, slug):
    return {
        "spacing": random.choice(["16 in", "24 in", "32 in"] if slug in BOARDS else ["20 in", "4 ft", "6 ft", "9 ft"])
    }


def _length(random):
    return {"length": f"{random.choice([9, 24, 60, 100])} ft"}


def span(random, slug):
    length = _length(random) if slug in POSTED and random.random() < 0.4 else {}
    job = _inputs(random, slug)
    return f"/products/{slug}/", job | (length if "exposure" in job else {}) | {"question": "allowable-span"}


def check(random, slug):
    return f"/products/{slug}/", _inputs(random, slug) | _spacing(random, slug) | {"question": "check"}


def largest_wind(random, slug):
    job = {name: text for name, text in _inputs(random, slug).items() if name != "wind_load"}
    return f"/products/{slug}/", job | _spacing(random, slug) | {"question": "allowable-wind-load"}


def layout(random, slug):
    return f"/products/{slug}/layout/", _inputs(random, slug) | _length(random)


def plan(random, slug):
    sides = {"side1": "30 ft", "side2": random.choice(["3 ft", "14 ft"]), "side3": "22 ft"}
    if random.random() < 0.5:  # The gates are typed out of their order along the side.
        sides |= {"gate1_1_at": "16 ft", "gate1_1_width": random.choice(["4 ft", "12 ft"])}
        sides |= {"gate1_2_at": "4 ft", "gate1_2_width": "3 ft"}
    sides |= _some(random, 0.25, height3=["4 ft", "9 ft"])
    return "/plan/", _inputs(random, slug) | sides | {"product": slug}


def selector(random, slug):
    kind = PRODUCTS[slug].system.kind
    job = {name: text for name, text in _inputs(random, slug).items() if name not in ("post_size", "species")}
    more = random.choice([{}, _spacing(random, slug), _length(random) if "exposure" in job else {}])
    return "/", job | more | {"kind": kind.key}


def member(random, key):
    lumber = {"species": random.choice(SPECIES)}
    job = {
        "joist": lumber
        | {"size": random.choice(["2x6", "2x10"]), "spacing": random.choice(["16 in", "24 in", "32 in"])}
        | {"span": f"{random.randrange(10, 22)} ft"}
        | _some(random, 0.4, cantilever=["2 ft", "5 ft"]),
        "beam": lumber
        | {"size": random.choice(["2x6", "2x10"]), "plies": random.choice("12"), "joist_span": "14 ft"}
        | {"span": f"{random.randrange(6, 18)} ft"},
        "post": lumber
        | {"size": random.choice(["4x4", "6x6"]), "area": f"{random.randrange(60, 400, 20)} sq ft"}
        | {"height": f"{random.randrange(6, 18)} ft"},
        "footing": {"area": f"{random.randrange(200, 400, 20)} sq ft", "snow_load": "200 psf"},
        "ledger": {"fastener": "lag", "joist_span": f"{random.randrange(10, 22)} ft", "spacing": "30 in"},
    }[key]
    return f"/framing/{key}/", _some(random, 0.3, snow_load=["60 psf", "100 psf"], units=["si"]) | job


def deck(random, _):
    job = {
        "width": f"{random.choice([8, 12, 16, 24])} ft",
        "depth": f"{random.choice([8, 12, 18])} ft",
        "height": random.choice(["8 in", "2 ft", "4 ft", "8 ft", "8 ft", "12 ft"]),
        "board": random.choice(BOARDS),
        "species": random.choice(SPECIES),
    }
    job |= _some(
        random, 0.3, attachment=["freestanding"], snow_load=["60 psf", "100 psf"], stair_side=["left", "front"]
    )
    job |= _some(random, 0.15, angle=["45 deg", "30 deg"], joist_size=["2x6"], post_count=["2"], units=["si"])
    if random.random() < 0.8:
        job |= {"railing": random.choice([*RAILINGS, "trex-transcend-glass-rail"])}
        job |= _some(random, 0.6, railing_height=["42 in", "42 in", "30 in", "48 in"])
    if random.random() < 0.1:
        job |= {"existing": "frame", "joist_spacing": "24 in"}
    return "/deck/", job | (_wind(random) if random.random() < 0.7 else {})


SORTS = {
    span: list(PRODUCTS),
    check: list(PRODUCTS),
    largest_wind: [slug for slug in POSTED if PRODUCTS[slug].system.rates_wind],
    layout: [slug for slug in POSTED if PRODUCTS[slug].system.has_layout],
    plan: POSTED,
    selector: ["trex-enhance", "wood-rail", "star-privacy-divider", "knotwood-fence-65", "chain-link"],
    member: ["joist", "beam", "post", "footing", "ledger"],
    deck: list(range(8)),
}


def hard_jobs(sort, each):
    """So many jobs for each product or member that this sort of page takes."""
    random = Random(sort.__name__)
    return [sort(random, subject) for _ in range(each) for subject in SORTS[sort]]
