"""The replies of the look-ups and their tables, and the fields that a deck's reply shares with them."""

from collections.abc import Mapping

from apps.catalog.api.replies import SOURCE
from apps.common.api import replies as r
from apps.common.api import results
from apps.common.api.replies import Field, Reply
from apps.engine.framing.lookups import LOOK_UPS
from apps.engine.model.results import STATUSES, Answer
from apps.engine.quantities.formatting import Rounding
from apps.engine.quantities.units import FORCE, LENGTH, Dimension
from apps.framing.sources import SOURCES
from apps.jobs.replies import ADVICE, INSTALLATION, NOTES, REMEDIES, STATUS, VERSIONS


def _figure(key: str, about: str, rounding: Rounding, dimension: Dimension = LENGTH) -> dict[str, Field]:
    def value(answer: Answer) -> float | None:
        return next((figure.value for figure in answer.figures if figure.key == key), None)

    return {key: r.quantity(dimension, about, rounding, source=value, null=True)}


def _allowable(about: str) -> dict[str, Field]:
    return {"allowable": r.quantity(LENGTH, f"{about} It is null where none passes.", "down", null=True)}


PRESCRIPTIVE = Reply(
    "Prescriptive",
    "Whether an answer is within the IRC's prescriptive deck tables. Outside them, an engineer is likely to be needed.",
    within=r.flag(source="is_within"),
    text=r.text("The same in one line, with the reason."),
)
SCHEDULE = r.many(INSTALLATION, "What to build. It is empty unless the status is `ok`.")
_SOURCES = r.many(SOURCE, source=lambda subject: SOURCES)
_BEARING = _figure("bearing_length", "The length of bearing needed at each support.", "up")
_HEADLINES: Mapping[str, dict[str, Field]] = {
    "joist": _allowable("The longest span, with any cantilever that was given.")
    | _figure("allowable_cantilever", "The longest cantilever, where a `span` is given and passes.", "down")
    | _figure("ledger_uplift", "What a given `cantilever` lifts each joist's end at the ledger with.", "up", FORCE)
    | _BEARING,
    "beam": _allowable("The longest span between the posts' centers.") | _BEARING,
    "post": _allowable("The greatest height."),
    "footing": _figure("side", "Of a square footing.", "up")
    | _figure("diameter", "Of a round footing.", "up")
    | _figure("thickness", "Of either.", "up"),
    "ledger": _allowable("The widest spacing of the fasteners, in whole inches."),
}


def _member(key: str) -> Reply:
    name, title = key.capitalize(), LOOK_UPS[key].title
    published = Reply(
        f"Published{name}", "The answer as the IRC's table has it.", status=r.choice(STATUSES), **_HEADLINES[key]
    )
    answer = {
        "basis": r.choice(results.BASES, source=lambda answer: answer.job["basis"]),
        "inputs": results.inputs(lambda answer: (answer.job, LOOK_UPS[key].inputs)),
        **_HEADLINES[key],
        "governing": r.text("The key of the check that governs.", null=True),
        "ratio": r.ratio(),
        "checks": results.checks(lambda answer: (answer.checks, LENGTH)),
        "reactions": r.many(results.REACTION, "What the member puts on each support, at the figure that was checked."),
        "installation": SCHEDULE,
    }
    result = {
        **STATUS,
        **r.within("answer", answer),
        "prescriptive": r.one(PRESCRIPTIVE),
        "as_published": r.one(published),
        "remedies": REMEDIES,
        "advice": ADVICE,
        "notes": NOTES,
        "steps": results.steps(),
    }
    return Reply(f"Framing{name}", f"{title}.", **r.within("result", result), sources=_SOURCES, versions=VERSIONS)


MEMBERS = {key: _member(key) for key in LOOK_UPS}

_CELL = Reply(
    "FramingTableCell",
    "One figure of a table.",
    text=r.text("As the table prints it."),
    value=r.quantity(LENGTH, "It is null unless the status is `ok`.", "down", null=True),
    status=r.choice(STATUSES, source="answer.status"),
    governing=r.text("The key of the check that governs.", source="answer.governing", null=True),
    prescriptive=r.flag("Whether it is within the IRC's tables.", source="prescriptive.is_within"),
)
_ROW = Reply("FramingTableRow", "A row, with one cell for each of `columns`.", label=r.text(), cells=r.many(_CELL))
_SECTION = Reply(
    "FramingTableSection",
    "A grid of one kind of figure.",
    title=r.text(),
    column_title=r.text("What the columns step through."),
    columns=r.texts(),
    rows=r.many(_ROW),
)
TABLE = Reply(
    "FramingTable",
    "A member's answers over the usual sizes and spans.",
    **r.within(
        "result",
        {
            "title": r.text(),
            "basis": r.choice(results.BASES, source=lambda table: table.job["basis"]),
            "inputs": results.inputs(lambda table: (table.job, table.declared)),
            "row_title": r.text("What the rows step through."),
            "sections": r.many(_SECTION),
            "notes": NOTES,
        },
    ),
    sources=_SOURCES,
    versions=VERSIONS,
)
