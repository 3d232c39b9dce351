"""The rows of an answer's "For the engineer" section."""

from apps.calculations.answers import Result
from apps.common import wording
from apps.engine.model.results import Answer
from apps.engine.quantities.units import FORCE, LENGTH, MOMENT
from apps.jobs.pages.presenter import Basis


def in_brief(answer: Answer) -> Basis:
    """An answer's verdict, or the figure that stands for it."""
    figure = wording.verdict(answer.status).word
    if answer.allowable:
        level = " ASD" if answer.question == "allowable-wind-load" else " span"
        figure = wording.allowable(answer.allowable, answer.dimension, answer.job["units"]) + level
    elif answer.question == "check" and answer.ratio is not None:
        figure = f"Ratio {wording.ratio(answer.ratio)}"
    return Basis(answer.status, figure, answer.governing_title, top_speed(answer))


def top_speed(answer: Answer) -> str:
    """The highest wind speed that passes on the job's site, with its level. Empty unless that was asked."""
    top = answer.max_wind_speed
    return f"{wording.speed(top, answer.job['units'], 'down')} {answer.job['speed_level']}" if top else ""


def details(result: Result) -> dict[str, object]:
    """What a product's own page adds to the checks: where they were worked, the wind, reactions and other figures."""
    answer, units = result.answer, result.answer.job["units"]
    site = answer.site
    return {
        "checked_at": _checked_at(result),
        "speeds": site
        and f"{wording.speed(site.speed, units)} ultimate, or {wording.speed(site.nominal_speed, units)} nominal",
        "zones": [
            (
                f"{wording.length(zone.start, units)} to {wording.length(zone.end, units)}",
                wording.pressure(zone.wind.on_post, units, "up"),
                wording.allowable(zone.allowable, LENGTH, units) if zone.allowable else "None works",
            )
            for zone in (() if result.layout else answer.zones)
        ],
        "reactions": [
            (
                f"{each.support}, {each.case}" if each.support else wording.capitalized(each.case),
                wording.amount(each.vertical, FORCE, units, "up"),
                wording.amount(each.shear, FORCE, units, "up"),
                wording.amount(each.moment, MOMENT, units, "up"),
            )
            for each in answer.reactions
        ],
        "figures": [
            (item.title, wording.figure(item, units))
            for item in answer.figures
            if item.value is not None and not item.is_required
        ],
    }


def _checked_at(result: Result) -> str:
    """Where the checks were worked, when that is not simply the job as typed."""
    answer, units = result.answer, result.answer.job["units"]
    if result.layout and result.layout.posts:
        return "each where it is worst along the run"
    if answer.question == "allowable-span" and answer.span:
        return f"at {'the allowable' if answer.allowable else 'a'} span of {wording.length(answer.span, units, 'down')}"
    if answer.question == "allowable-wind-load" and answer.allowable:
        return f"at {wording.pressure(answer.allowable, units, 'down')} ASD"
    return ""
