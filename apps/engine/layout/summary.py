"""Gathers the posts and bays of a layout or a plan into one answer, and one list of materials."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from math import inf
from typing import Any

from apps.engine.footings.schedule import Footings
from apps.engine.layout.parts import Post
from apps.engine.layout.setting_out import Case, SetOut, largest_reactions
from apps.engine.layout.strength import Strength
from apps.engine.model.loads import Reactions, Wind
from apps.engine.model.materials import Material, Part, Role, concrete_mix, merge_materials
from apps.engine.model.members import settle
from apps.engine.model.results import Answer, CheckResult
from apps.engine.model.specs import Spec
from apps.engine.model.system import PostedSystem, Rule, System
from apps.engine.quantities.formatting import write_length
from apps.engine.quantities.tolerances import RATIO_DIGITS, TINY_LENGTH
from apps.engine.quantities.units import LENGTH, PRESSURE, Units
from apps.engine.solving.questions import complete_answer
from apps.engine.working.recording import CalculationError, given, say

_PIER = Part("fence-footing", Role.CONCRETE)


def worst_cases(cases: Sequence[Case]) -> dict[str, tuple[Case, CheckResult]]:
    """For each check, by key, the first post or bay at which it is worst."""
    firsts = {case.checked: case for case in reversed(cases)}
    worst: dict[str, tuple[Case, CheckResult]] = {}
    for case in sorted(firsts.values(), key=lambda case: (case.side, case.position)):
        for check in case.checked.checks:
            if check.key not in worst or round(check.usage - worst[check.key][1].usage, RATIO_DIGITS) > 0:
                worst[check.key] = case, check
    return worst


def show_checks(answer: Answer, strength: Strength, cases: Sequence[Case], place: Callable[[Case, str], str]) -> None:
    """Works each check, on the record, where it is worst, and gives the verdict. `place` words where that is."""
    worst = worst_cases(cases)

    def shown(key: str) -> CheckResult:
        case = worst[key][0]
        checked = case.checked
        rule = next(rule for rule in checked.checker.rules if rule.key == key)
        return checked.checker.check(rule, checked.span, checked.wind, lambda: _introduce(rule, case, place))

    keys = dict.fromkeys([*(rule.key for rule in strength.line.rules), *worst])
    settle(answer, [shown(key) for key in keys if key in worst])


def _introduce(rule: Rule[Any], case: Case, place: Callable[[Case, str], str]) -> None:
    say(f"Worst {place(case, rule.part)}.")
    if rule.part == "post":
        given("s", "Width that the post carries", case.width, LENGTH)
        pressure = "Mean of the zones' pressures over that width, ASD level"
    else:
        given("s", "Width of the bay", case.width, LENGTH)
        pressure = "Highest pressure that touches the bay, ASD level"
    if rule.by_wind:
        given("p", pressure, case.checked.wind.on_post, PRESSURE)


def complete_layout(answer: Answer, strength: Strength, found: SetOut) -> None:
    """Gives an answer its posts, bays, footings and reactions, and then all that goes with a verdict."""
    system, spec = strength.line.system, strength.line.spec
    answer.posts, answer.bays = found.posts, [bay for bays in found.side_bays for bay in bays]
    heaviest = max(answer.posts, key=lambda post: (post.width * post.wind.on_post, post.width))
    widest = max(answer.bays or answer.posts, key=lambda bay: (bay.width, bay.wind.on_infill))
    answer.span, answer.widest_bay = heaviest.width - strength.post_width, widest.width - strength.post_width
    if heaviest.wind.on_post:
        answer.load = Wind(heaviest.wind.on_post, widest.wind.on_infill, heaviest.wind.rise)
    by_title: dict[str, list[Reactions]] = {}
    for title, reactions in dict.fromkeys((post.title, post.reactions) for post in answer.posts):
        by_title.setdefault(title, []).append(reactions)
    answer.reactions = Reactions(
        tuple(each for title, many in sorted(by_title.items()) for each in largest_reactions(many, title))
    )
    if footings := system.footings(spec, answer):
        answer.footings = footings
        answer.posts = [
            replace(post, embedment_depth=depth, footing=footings.type_for(depth, load))
            for post, depth, load in zip(answer.posts, footings.depths, footings.loads, strict=True)
        ]
    complete_answer(system, spec, answer)


def list_materials(system: System[Any], spec: Spec, answer: Answer) -> list[Material]:
    """What to order for all of an answer's posts and bays, with like rows merged."""
    job, rows = answer.job, []
    alike: dict[tuple[str, str, float, float], list[Post]] = {}
    for post in answer.posts:
        alike.setdefault((post.title, post.size, post.height, post.footing.buried if post.footing else 0.0), []).append(
            post
        )
    for (title, _, height, buried), posts in sorted(alike.items()):
        listed = system.post_materials(spec, posts[0].job, title, len(posts), buried)
        if buried and _post_length(system, listed) < height + buried - TINY_LENGTH:
            raise CalculationError(f"{type(system).__name__} lists no post that is long enough to reach into its pier.")
        rows += [row.described(height=height) for row in listed]
    # Each kind of post brings the same plates and anchors, which belong after all of the posts.
    rows.sort(key=lambda row: row.role is not Role.POST)
    widths: dict[float, list[float]] = {}
    for bay in answer.bays:
        widths.setdefault(bay.height, []).append(round(bay.width, RATIO_DIGITS))
    infill = [
        row.described(height=height)
        for height, bays in widths.items()
        for row in system.bay_materials(spec, job | {"height": height}, bays)
    ]
    if isinstance(system, PostedSystem) and not (rows and (infill or not answer.bays)):
        raise CalculationError(f"{type(system).__name__} must list its posts and what fills its bays.")
    rows += infill + [row.described(height=job.get("height", 0.0)) for row in system.fittings(spec, answer)]
    rows += _concrete(answer.footings, job["units"]) if answer.footings else []
    return merge_materials(rows, job["units"])


def _post_length(system: System[Any], rows: list[Material]) -> float:
    """A plain System was released with rows that had no roles, and that needed no lengths."""
    posts = [row for row in rows if row.role is Role.POST] or rows
    return max((row.length for row in posts if row.length), default=0.0 if isinstance(system, PostedSystem) else inf)


def _concrete(footings: Footings, units: Units) -> list[Material]:
    return [
        *(
            _PIER.row(f"Concrete footing: type {t.mark}, {write_length(t.diameter, units)} across", t.count, t.depth)
            for t in footings.types
        ),
        _PIER.row("Concrete footing: to be designed, and not counted in the concrete", footings.missing),
        concrete_mix(sum(each.concrete * each.count for each in footings.types), units),
    ]
