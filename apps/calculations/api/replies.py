"""The replies to the questions about a product. Allowables round down, and ratios, loads and depths up."""

from collections.abc import Mapping
from typing import Any

from rest_framework.serializers import BooleanField, FloatField

from apps.calculations.answers import Result
from apps.calculations.api.footing_replies import footing_fields
from apps.calculations.api.wind_replies import WIND, ZONE
from apps.catalog.api.replies import SOURCE, SPAN_MEASURED
from apps.common.api import replies as r
from apps.common.api import results
from apps.common.api.replies import ABSENT, Json, Reply
from apps.engine.model.inputs import Input
from apps.engine.model.jobs import declared_inputs
from apps.engine.model.results import Answer
from apps.engine.quantities.units import LENGTH, NUMBER, PRESSURE, SPEED, Dimension
from apps.engine.systems import KINDS, SYSTEMS
from apps.jobs.api import LINKS
from apps.jobs.replies import ADVICE, INSTALLATION, NOTES, REMEDIES, STATUS, VERSIONS, Versioned


def _finds_speed(answer: Answer) -> bool:
    return answer.question == "allowable-wind-load" and "exposure" in answer.job


_GOVERNING = r.text("The key of the check that governs.", null=True)
_OF_THE_ANSWER = {
    "allowable": r.measure(
        "The largest span or pressure, rounded down. It is null if the status is not `ok`, and `check/` never has one.",
        "down",
        schema=r.QUANTITY,
        source=lambda answer: (answer.allowable, answer.dimension),
        null=True,
    ),
    "allowable_level": r.choice(
        results.LEVELS,
        "Given with an allowable wind pressure. `asd` is allowable stress design.",
        source=lambda answer: "asd" if answer.question == "allowable-wind-load" else None,
        optional=True,
    ),
    "governing": _GOVERNING,
    "ratio": r.ratio(
        "The largest ratio of any check. Only a check of a given spacing has one.",
        lambda answer: answer.ratio if answer.question == "check" else None,
    ),
    "max_wind_speed": r.quantity(
        SPEED,
        "The highest wind speed, when the site is given without a speed.",
        "down",
        source=lambda answer: answer.max_wind_speed if _finds_speed(answer) else ABSENT,
        null=True,
        optional=True,
    ),
    "max_wind_speed_level": r.choice(
        ("ultimate", "nominal"),
        source=lambda answer: answer.job["speed_level"] if _finds_speed(answer) else None,
        optional=True,
    ),
}
VERDICT = Reply(
    "Verdict", "The same question, answered on other assumptions.", **STATUS, **r.within("answer", _OF_THE_ANSWER)
)


def _figure(key: str, dimension: Dimension | None) -> r.Field:
    def find(result: Result) -> Any:
        if key not in result.entry.system.reports:
            return ABSENT
        return next((figure for figure in result.answer.figures if figure.key == key), None)

    givers = ", ".join(system.title.lower() for system in SYSTEMS.values() if key in system.reports)
    schema: Any = BooleanField if dimension is None else FloatField if dimension is NUMBER else r.QUANTITY
    return r.field(schema, f"Given for: {givers}.", results.figure_json, source=find, null=True, optional=True)


FIGURES = {key: _figure(key, dimension) for system in SYSTEMS.values() for key, dimension in system.reports.items()}


def declared_for(result: Result) -> Mapping[str, Input]:
    """Every input that a result's job can hold."""
    return declared_inputs(result.entry.system.kind, "selector")


# These read a Result.
RESULT = {
    "product": r.text(source="entry.slug"),
    "name": r.text(source="entry.name"),
    "question": r.text(source="answer.question"),
    "basis": r.choice(results.BASES, source=lambda result: result.answer.job["basis"]),
    "inputs": results.inputs(lambda result: (result.answer.job, declared_for(result))),
    **VERDICT.fields,
    **r.within("entry", {"span_measured": SPAN_MEASURED}),
    "post_size": r.text(
        "The line post, for a product that has a choice. The answer holds for no weaker one.",
        source=lambda result: result.answer.job.get("post_size"),
        optional=True,
    ),
    **FIGURES,
    **footing_fields(lambda result: result.answer.footings),
    "checks": results.checks(lambda result: (result.answer.checks, result.answer.dimension)),
    "reactions": r.many(results.REACTION, "For whoever designs the attachment.", source="answer.reactions"),
    "as_published": r.one(
        VERDICT, "On the source's own assumptions.", source=lambda it: (it.one_spacing or it).on_published_basis
    ),
    "guard_loads_only": r.one(
        VERDICT,
        "For a rail that was given wind but is not rated for it: the answer with no wind, which `verdict` follows.",
        optional=True,
    ),
    "printed": r.measure(
        "The figure that the source itself prints for exactly these inputs, if it prints one.",
        source=lambda result: result.printed and (result.printed.reading.value, result.printed.reading.dimension),
        null=True,
    ),
    "notes": NOTES,
    "installation": r.many(INSTALLATION, source="answer.installation"),
    "sources": r.many(SOURCE, source="entry.sources"),
    "wind": r.one(WIND, source=lambda result: result.answer.site and result.answer, optional=True),
    "zones": r.many(ZONE, source=lambda result: result.answer.zones or None, optional=True),
    "steps": results.steps(),
}
ANSWER = Reply(
    "Answer",
    "The answer to one question about one product.",
    **r.within("result", RESULT),
    versions=VERSIONS,
)


def answer_json(result: Result, version: str) -> Json:
    """The reply to one question. `version` is the catalog's."""
    return ANSWER.write(Versioned(result, version), result.answer.job["units"])


_REMEDIES = r.within("result", {"remedies": REMEDIES, "advice": ADVICE})
CHOICE = Reply(
    "Choice",
    "One product's answer in the selector.",
    **ANSWER.fields,
    largest_spacing=r.quantity(
        LENGTH,
        "The largest spacing to build with, whether or not the spacing that was given works.",
        "down",
        source="result.largest_spacing",
        null=True,
    ),
    **_REMEDIES,
)
SELECTION = Reply(
    "Selection",
    "Every product of a kind, tried on one job.",
    kind=r.choice(KINDS, source=lambda pair: pair[0]),
    results=r.many(CHOICE, "Those that work come first.", source=lambda pair: pair[1]),
)

_LOADING = {
    "ratio": r.ratio("The largest ratio of its checks, rounded up."),
    "governing": _GOVERNING,
    "pressure": r.quantity(PRESSURE, rounding="up", source="wind.on_post"),
    "pressure_level": results.ASD,
}
POST = Reply(
    "Post",
    "A post, with the mean pressure over the width that it carries.",
    position=r.position("From the start of the run."),
    tributary_width=r.position("The width that it carries.", source="width"),
    corner=r.flag(source="is_corner"),
    size=r.text("Its size or its name, where the product has one.", source=lambda post: post.size or None, null=True),
    height=r.position("Above the ground or the deck. A post between two heights has the greater."),
    embedment_depth=r.quantity(LENGTH, "The depth of its footing, if it has one.", "up", null=True),
    footing=r.text("Its mark in `footing_types`.", source=lambda post: post.footing and post.footing.mark, null=True),
    **_LOADING,
)
BAY = Reply(
    "Bay",
    "The stretch between two posts' centers.",
    start=r.position(source="position"),
    width=r.position(),
    **_LOADING,
)
LAYOUT = Reply(
    "Layout",
    "A run's posts. Each of `checks` is taken where it is worst.",
    **ANSWER.fields | {"question": r.text(source=lambda answered: "layout")},
    post_count=r.integer(
        "Each post is counted once. It is 0 unless the status is `ok`.",
        source=lambda answered: len(answered.result.layout.posts),
    ),
    posts=r.many(POST, source="result.layout.posts"),
    bays=r.many(BAY, source="result.layout.bays"),
    materials=r.many(results.MATERIAL, source="result.layout.materials"),
    posts_at_one_spacing=r.integer(
        "How many posts equal bays would need.", source="result.layout.posts_at_one_spacing", null=True
    ),
    **_REMEDIES,
    **LINKS,
)
