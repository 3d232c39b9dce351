"""Short ways to ask for a member or a deck, and the jobs whose answers the engine's version pins."""

from dataclasses import replace

from apps.engine import Loads, load_product
from apps.engine.decks.brief import Boards, Brief, DeckWind, Fixed
from apps.engine.decks.design import design
from apps.engine.decks.materials import list_materials
from apps.engine.decks.railing import rail_line, railing_on
from apps.engine.framing.lookups import LOOK_UPS
from apps.engine.framing.lumber import SPECIES
from apps.engine.layout.plan_inputs import read_plan_inputs
from apps.engine.layout.plans import lay_out_plan
from apps.engine.quantities.units import DEGREE, MPH, PSF

PINE = "southern-pine"


def ask(member, **typed):
    return LOOK_UPS[member].ask(**typed)[0]


def figures(answer):
    return {figure.key: figure.value for figure in answer.figures}


def brief(width=192, depth=144, height=96, species=PINE, snow=0, dead=10, soil=1500, frost=0, railing=None, **fixed):
    """Lengths are in inches and loads in psf."""
    boards = Boards("Test board", 5.5, 0.125, 1.0, 90 * DEGREE, 16.0)
    loads = Loads(dead * PSF, 40 * PSF, snow * PSF)
    return Brief(width, depth, height, SPECIES[species], loads, soil * PSF, frost, boards, railing, Fixed(**fixed))


def railing(slug, width=192, depth=144, plies=2, **typed):
    product, line = load_product(slug), rail_line(width, depth, plies)
    job = read_plan_inputs(product.system.kind, typed, line)
    plan = lay_out_plan(product.system, product.specs["design"], job, line)
    return railing_on(plan, catches_wind=product.system.rates_wind, plies=plies)


def pinned_answers():
    """Rows of figures by name, which between them reach every species' values and every part of a deck."""
    asked = [("footing", {"area": "90 sq ft", "soil_bearing": "2000 psf"})]
    asked += [("ledger", {"fastener": key, "joist_span": "15 ft"}) for key in ("lag", "bolt", "bolt-thick-sheathing")]
    for species in SPECIES:
        for size in ("2x6", "2x8", "2x10", "2x12") if species in (PINE, "hem-fir") else ("2x10",):
            lumber = {"species": species, "size": size}
            asked.append(("joist", lumber | {"spacing": "16 in", "span": "7 ft", "cantilever": "1 ft"}))
            asked.append(("beam", lumber | {"plies": "2", "joist_span": "11 ft", "cantilever": "2 ft"}))
        asked += [("post", {"species": species, "size": size, "area": "70 sq ft"}) for size in ("4x4", "6x6")]
    rows = {}
    for member, typed in asked:
        answer = ask(member, **typed, snow_load="55 psf")
        found = [answer.allowable, *(check.usage for check in answer.checks), *figures(answer).values()]
        rows[f"framing: {member}, {', '.join(typed.values())}"] = [answer.status, *found]
    glass = railing("trex-transcend-glass-rail", height="42 in", wind_speed="110 mph", exposure="C", base_height="8 ft")
    wind = DeckWind(11.4 * PSF, 13.7 * PSF, 110 * MPH)
    for name, each in {
        "a glass rail": replace(brief(snow=30, frost=42, railing=glass), wind=wind),
        "heavy snow": brief(360, 180, 60, "hem-fir", snow=70),
    }.items():
        deck = design(each).deck
        usages = [check.usage for member in deck.members for check in member.checks]
        quantities = [row.quantity for row in list_materials(deck, "us")]
        rows[f"framing: a deck with {name}"] = [deck.joists.size.name, deck.beam.name, *usages, *quantities]
    return rows
