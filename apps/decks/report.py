"""The section of a whole deck. It opens with what a permit counter asks for: the plan, the section and the members."""

from collections.abc import Iterator
from dataclasses import replace

from apps.calculations.report.product import combinations, conditions
from apps.common import wording
from apps.decks import descriptions, drawings
from apps.decks.results import DeckResult
from apps.engine.decks.results import Deck
from apps.engine.decks.supports.posts import DeckPost
from apps.engine.model.marks import first_mark
from apps.engine.quantities.units import FORCE, Units
from apps.engine.working.recording import Step
from apps.jobs.report import Json, Rows, blocks, criteria, evidence
from apps.jobs.report.references import References
from apps.jobs.report.rounding import Roundings
from apps.jobs.report.section import Section, common_content, freeze_check
from apps.jobs.report.working import freeze_working
from apps.plans.report import plan_posts, plan_wind, side_table

_DESIGNED_HERE = (
    "The sources of the boards and of any railing leave the frame, and the railing posts' attachment to it, to others. "
    "For this deck they are designed in this report."
)
_BUT_THE_POSTS = (
    "The sources of the boards and of the railing leave the frame to others, and it is designed in this report. "
    "The fixing of the railing's own posts to it is not."
)
_NOT_THE_HOUSE = " The house's band joist and floor framing are not."
_ONLY_WHAT_IS_NEW = (
    "Only the new boards or railing were checked. The frame, and a guard post's fixing to it, are left to others."
)


def deck_section(result: DeckResult, label: str, references: References, in_full: bool) -> Section:
    """The section of a deck. One that fails shows the members that come nearest, and no drawings."""
    job, member = result.job, result.governing
    deck, units = result.deck, job["units"]
    products = result.products
    content = common_content(result, "Deck", label) | {
        "about": " ".join([f"{_sort(result)}. Rests on", *map(references.cite, result.sources)]),
        "inputs": criteria.own_inputs(job, result.declared),
        "conditions": _conditions(result, "limit", references),
        "schedule": [list(line) for line in result.installation],
        "checks_come_later": True,
    }
    loads: list[criteria.Row] = []
    if result.members:
        roundings = Roundings(each.answer for each in products)
        roundings = _roundings(deck, roundings) if deck else roundings
        content["opening"] = list(_parts(result, deck, units))
        content["checks"] = [
            freeze_check(check, units, roundings, governs=each is member and check is each.governing)
            | {"member": each.title}
            for each in result.members
            for check in each.checks
        ]
        content["wind"] = result.railing and plan_wind(result.railing, "railing's side")
        if result.railing and result.status == "ok":
            content["parts"] = [blocks.part("Loads on the railing's posts", *plan_posts(result.railing.layout, units))]
        content["prescriptive"] = result.prescriptive.text if result.status == "ok" else ""
        content["scope"] = _scope(deck) if deck else _ONLY_WHAT_IS_NEW
        if in_full:
            content["test_data"] = [row for entry in result.entries for row in evidence.lab_data(entry, units)]
            content["working"] = freeze_working(_steps(result), units, roundings)
        loads = [criteria.DEAD_AND_LIVE, criteria.DEAD_AND_SNOW] if "snow_load" in job else [criteria.DEAD_AND_LIVE]
        loads = [*loads, *_short_term_combinations(deck)] if deck else []
        loads += [row for each in products for row in combinations(each.entry, each.answer)]
    if result.status == "ok":
        content["installation"] = _conditions(result, "installation", references)
    rows = [(criteria.GOVERNING_CODE, criteria.governing_code("IRC", job))]
    site = criteria.site_criteria(result, result.declared)
    rows += [row for row in site if row != criteria.NO_WIND or not (deck and deck.brief.wind)]
    framing = [finding for finding in result.findings if all(finding not in each.findings for each in products)]
    return Section(content, rows, loads, member.key if member else None, products, framing)


def _scope(deck: Deck) -> str:
    has_own_posts = deck.brief.railing and deck.brief.railing.own_posts
    return (_BUT_THE_POSTS if has_own_posts else _DESIGNED_HERE) + _NOT_THE_HOUSE * bool(deck.ledger)


def _sort(result: DeckResult) -> str:
    if "existing" in result.job:
        return "New work on a deck that is already built"
    return (
        "A freestanding wood deck"
        if result.job["attachment"] == "freestanding"
        else "A wood deck that hangs from a ledger"
    )


def _short_term_combinations(deck: Deck) -> Iterator[criteria.Row]:
    if deck.brief.wind:
        yield "D + 0.6 W; D + 0.75 (L or S, + 0.6 W)", "Wind on the deck's frame, railing and footings, each way."
        yield "0.6 D + 0.6 W", "Wind that lifts the deck."
    if deck.brief.railing:
        yield "D + L + L (guard); 0.6 D + L (guard)", "The guard load on one post, carried through the deck's frame."
    if deck.joists.sways:
        yield "D + L + sway", "People who sway the deck, one way at a time."


def _conditions(result: DeckResult, category: str, references: References) -> Rows:
    return [
        [f"{entry.name}: {text}", source]
        for entry in result.entries
        for text, source in conditions(entry, category, references)
    ]


def _parts(result: DeckResult, deck: Deck | None, units: Units) -> Iterator[Json]:
    rows: list[list[str | Json]] = [
        [row.title, row.description, row.governing, row.ratio, blocks.verdict(row.verdict)]
        for row in descriptions.member_rows(result)
    ]
    members = blocks.table(["Member", "Size", "Governing check", "Ratio", "Result"], rows, "LLLrr")
    if result.status != "ok":
        yield blocks.part("Schedule of members", blocks.text("This is the design that comes nearest."), members)
        return
    for view in (draw(deck, units) for draw in drawings.views(deck).values()) if deck else ():
        yield blocks.part(view.title, blocks.drawings(view.svg, width=0.94))
    yield blocks.part("Schedule of members", blocks.text(result.prescriptive.text), members)
    if deck:
        yield from _frame_parts(deck, units)
    if result.railing:
        yield blocks.part("Railing posts", *railing_blocks(result))


def railing_blocks(result: DeckResult) -> list[Json | None]:
    """Where the railing's posts stand, if it has a railing."""
    if not result.railing:
        return []
    sides = "The sides are numbered from the back left corner: out along the left, across the front, and back."
    if "stair_side" in result.job:
        sides += " The opening that is marked as a gate is the stair's, and has no gate."
    return [blocks.text(sides), side_table(result.railing.layout, result.units)]


def _frame_parts(deck: Deck, units: Units) -> Iterator[Json]:
    details = drawings.details(deck, units)
    pairs = [details[start : start + 2] for start in range(0, len(details), 2)]
    yield blocks.part(
        "Details",
        *(blocks.drawings(*(d.svg for d in pair), width=0.49, titles=[d.title for d in pair]) for pair in pairs),
    )
    yield blocks.part("Posts and footings", *post_blocks(deck, units))
    yield blocks.part("Hardware", *hardware_blocks(deck, units))


def hardware_blocks(deck: Deck, units: Units) -> list[Json | None]:
    return [
        blocks.text(
            "Each must have these catalog ratings or more. They allow for wet service, by dividing each load by 0.7. "
            "A guard post's hold-down has the rating that passed a test instead."
        ),
        blocks.table(["Item", "Count", "Down", "Up", "Sideways"], descriptions.connector_rows(deck, units), "Lrrrr"),
    ]


def post_blocks(deck: Deck, units: Units, *, with_loads: bool = True) -> list[Json | None]:
    def row(mark: str, post: DeckPost) -> list[str]:
        pad, loads = post.footing, (post.download, post.uplift) if with_loads else (0, 0)
        height, diameter, thickness, pier, depth = (
            wording.length(size, units, "up")
            for size in (post.height, pad.diameter, pad.thickness, pad.pier_diameter, pad.depth)
        )
        return [
            mark,
            wording.length(post.position, units),
            "Saddle" if post.mount == "saddle" else str(post.size),
            height,
            *(wording.amount(load or None, FORCE, units, "up") for load in loads),
            *((f"{diameter} × {thickness}", pier) if pad.has_pier else (wording.NOTHING, diameter)),
            depth,
        ]

    rows = [
        row(f"B{count}, P{number}" if len(deck.beams) > 1 else f"P{number}", post)
        for count, beam in enumerate(deck.beams, 1)
        for number, post in enumerate(beam.posts, first_mark())
    ]
    about = [
        "Positions are along the beam, to a post's center, or to its outer face at the beam's very end. A pad is "
        "round, and is given as its diameter and its thickness. The concrete pier runs up to grade from it, or from "
        "the bottom of the hole. Dig to the frost depth wherever that is deeper."
    ]
    if with_loads:
        about.append(
            "Loads are the worst of any combination, at allowable stress level, and allow for a continuous beam."
        )
    header = ["Post", "At", "Size", "Height", "Down", "Up", "Pad", "Pier", "Depth"]
    return [blocks.without_empty_columns(header, rows, "lLLRRRRRR"), blocks.footnote(" ".join(about))]


def _roundings(deck: Deck, roundings: Roundings) -> Roundings:
    """Has the working round each load up, as the schedules do."""
    ratings = (load for each in deck.connectors for load in (each.download, each.uplift, each.lateral))
    for load in (
        *ratings,
        *(load for beam in deck.beams for post in beam.posts for load in (post.download, post.uplift)),
    ):
        roundings.add(load, FORCE, "up")
    return roundings


def _steps(result: DeckResult) -> Iterator[Step]:
    """The frame's steps, and then each product's under its own name."""
    yield from result.frame_steps
    for name, product in (("Boards", result.board), ("Railing", result.railing)):
        steps = product.steps if product else ()
        if steps and steps[0].kind != "heading":
            yield Step("heading", name)
        yield from (replace(step, title=f"{name}: {step.title}") if step.kind == "heading" else step for step in steps)
