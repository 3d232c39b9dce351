"""A deck's sheets in a permit set."""

from functools import partial

from apps.decks import descriptions, drawings
from apps.decks.report import hardware_blocks, post_blocks, railing_blocks
from apps.decks.results import DeckResult
from apps.jobs.report import Json, blocks
from apps.jobs.report.arranging import arranged
from apps.jobs.report.sheets import Paper, conditions_of_use, construction_notes, sheet

# Of a sheet's width.
_FOR_THE_PLAN, _FOR_THE_DETAILS = 0.58, 0.66
_FOR_THE_VIEWS = 0.84  # Of its height.


def deck_sheets(result: DeckResult, content: Json, paper: Paper) -> list[Json]:
    """Four sheets, or one for new work on a frame that is already built."""
    deck, units, notes = result.deck, result.units, construction_notes(content)
    if not deck:
        railing = blocks.headed("Railing posts", *railing_blocks(result))
        return [
            sheet("Schedule and notes", *_members(result), *railing, *notes, *conditions_of_use(content), columns=2)
        ]
    # How to cut a stringer is for the carpenter. The notes have its size and its throat.
    plan, *views = (partial(draw, deck, units) for draw in list(drawings.views(deck).values())[:4])
    for_plan, for_details = paper.width * _FOR_THE_PLAN, paper.width * _FOR_THE_DETAILS
    return [
        sheet(
            "Framing plan and schedule",
            *_members(result),
            *blocks.headed("Posts and footings", *post_blocks(deck, units, with_loads=False)),
            lead=arranged([plan], paper, for_plan, paper.height),
            lead_width=for_plan,
        ),
        sheet(
            "Sections and elevation" if deck.stair else "Section and elevation",
            *arranged(views, paper, paper.width, paper.height * _FOR_THE_VIEWS),
            *conditions_of_use(content),
        ),
        sheet(
            "Details and hardware",
            *blocks.headed("Hardware", *hardware_blocks(deck, units)),
            lead=arranged(list(drawings.detail_views(deck, units).values()), paper, for_details, paper.height),
            lead_width=for_details,
        ),
        sheet("Construction notes", *notes, columns=3),
    ]


def _members(result: DeckResult) -> list[Json | None]:
    rows = [
        [
            row.title,
            row.description if row.verdict.tone == "ok" else f"{row.description} ({row.verdict.word.lower()})",
            row.ratio,
        ]
        for row in descriptions.member_rows(result)
    ]
    return blocks.headed(
        "Schedule of members",
        blocks.table(["Member", "Size", "Ratio"], rows, "lLr"),
        blocks.footnote("A ratio is demand over capacity, and passes up to 1."),
    )
