"""A beam checked under its duty, with its reactions passed down to the soil."""

from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from apps.engine.decks import joisting, row, stair_loads, sway
from apps.engine.decks.brace_layout import SCREW_SPACING
from apps.engine.decks.bracing import screw_value
from apps.engine.decks.brief import Brief, Choice
from apps.engine.decks.hardware import POST_BASE, POST_CAP, Hardware, beam_seat
from apps.engine.decks.results import CheckedMember, Connector
from apps.engine.decks.solids import Extent, around, over
from apps.engine.decks.supports import grounding
from apps.engine.decks.supports.beam_forces import BeamForces
from apps.engine.decks.supports.duties import Duty, duties
from apps.engine.decks.supports.posts import GRAVITY_ALONE, Column, Mount, ShortTerm, check_column, mount_of
from apps.engine.framing import bearing, spans
from apps.engine.framing.beams import CONTINUITY_FACTOR, END_POST, INNER_POST, TABLE, Beam
from apps.engine.framing.joists import Joist
from apps.engine.framing.loading import Case, cases, on_strip
from apps.engine.framing.posts import Post
from apps.engine.framing.requirements import NAIL_SPACING
from apps.engine.model.loads import Loads
from apps.engine.model.results import CheckResult
from apps.engine.quantities.formatting import whole
from apps.engine.quantities.units import FLOOR_AREA, FORCE, LENGTH, Force, Length, LineLoad, Number
from apps.engine.standards.asce7 import total_line_load
from apps.engine.standards.irc2021 import IRC
from apps.engine.standards.nds2018 import NDS
from apps.engine.working.recording import Measure, compare, current_steps, formula, given, say, unrecorded

_BRACED_CAP = Hardware("deck-post-cap", 20_000, 6000, 2000)
_SADDLE = Hardware("deck-beam-saddle", 20_000, 4000, 1000)


@formula("P", "Statics")
def ply_screw_load(*, w: LineLoad, n: Number, s: Length, r: Number) -> Force:
    """Load on a screw between a flush beam's plies, from what hangs on one face."""
    return w * (n - 1) / n * s / r


@formula("T", "Statics")
def rolling_uplift(*, P_up: Force, V: Force, d: Length, b: Length) -> Force:
    """Uplift on a cap, with the couple that keeps the beam from rolling over."""
    return P_up + V * d / b


class PlyScrews(NamedTuple):
    rows: int
    spacing: float


class _Kind(NamedTuple):
    """Posts of one beam that are checked alike."""

    name: str  # end, inner or braced.
    numbers: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class CheckedBeam:
    """The beam and what is under it, checked."""

    beam: Beam
    columns: list[Column]  # The end posts, and then any inner ones.
    members: list[CheckedMember]
    connectors: tuple[Connector, ...] = ()  # The posts' caps and bases.
    ply_screws: PlyScrews | None = None


def joist_bearing(brief: Brief, joist: Joist, beam_width: float) -> CheckResult:
    """Checks a joist where it sits on a beam. Two that meet over an inner beam each have half of it."""
    forces, more = (
        unrecorded(joisting.on_beam)(brief, joist),
        unrecorded(joisting.at_support)(brief, joist, at_beam=True),
    )
    stair = stair_loads.on_one_ply(brief, joist.cantilever)
    down = more.down and more.down + stair_loads.reaction(brief, stair)
    seat = beam_width
    if brief.bays > 1:  # One that ran over it would bring 1.25 times as much to each half.
        inner = unrecorded(on_strip)(brief.loads, CONTINUITY_FACTOR * joist.span / 2 * joist.spacing)
        forces, seat = replace(max(inner, forces, key=lambda each: each.dead), dimension=FORCE), beam_width / 2
    title = "Bearing on the beam"
    return bearing.check("bearing", title, joist.species, joist.size.thickness, _plus(forces, brief, stair), seat, down)


def _plus(forces: Loads, brief: Brief, area: float) -> Loads:
    """With the load on so much more of the deck."""
    if not area:
        return forces
    more = {case: getattr(forces, case) + getattr(brief.loads, case) * area for case in ("dead", "live", "snow")}
    return replace(forces, **more)


def beam_of(brief: Brief, choice: Choice) -> Beam:
    """The beam as it is checked, over equal spans that make up the whole width with any overhangs."""
    span = (brief.width - 2 * choice.overhang) / (choice.post_count - 1)
    return Beam(brief.species, choice.beam_size, choice.beam_plies, span, "design", choice.overhang)


def post_faces(choice: Choice) -> tuple[float, float]:
    """A post's width (along the beam, across it). A 4x6 is turned only where the beam would overhang it."""
    size = choice.post_size
    is_turned = choice.beam_plies * choice.beam_size.thickness > size.thickness
    return (size.thickness, size.depth) if is_turned else (size.depth, size.thickness)


def post_places(brief: Brief, choice: Choice) -> list[tuple[float, float]]:
    """(the x to dimension, the x of its center) for each post. No post or pier stands out past a beam's end."""
    last, half = (
        choice.post_count - 1,
        (_across(brief, choice) if _is_saddled(brief, choice) else post_faces(choice)[0]) / 2,
    )
    places = (choice.overhang + (brief.width - 2 * choice.overhang) * number / last for number in range(last + 1))
    return [(place, min(max(place, half), brief.width - half)) for place in places]


def _is_saddled(brief: Brief, choice: Choice) -> bool:
    return mount_of(brief, brief.post_height(choice.joist_size, choice.beam_size)) == "saddle"


def _across(brief: Brief, choice: Choice) -> float:
    return row.PIER_DIAMETER if _is_saddled(brief, choice) else post_faces(choice)[1]


def check_beam(brief: Brief, choice: Choice, line: Loads, duty: Duty | None = None) -> CheckedBeam:
    """Checks a beam under the joists' line loads, and passes its reactions down. By default it is the outermost."""
    duty = duty or duties(brief, choice.cantilever)[-1]
    return (_remembered if current_steps() is None else _check_beam)(brief, choice, line, duty)


def _check_beam(brief: Brief, choice: Choice, line: Loads, duty: Duty) -> CheckedBeam:
    beam, along = beam_of(brief, choice), post_faces(choice)[0]
    say(f"Beam: {beam.plies}-{beam.size}", "heading")
    given("L", "Span between posts", beam.span, LENGTH)
    if beam.overhang:
        given("c", "Overhang past each end post", beam.overhang, LENGTH)
    reactions, strip = beam.reactions(line), line.dead / brief.loads.dead
    stair = duty.stair_on_span + duty.stair_on_end
    if stair:
        given("A_s", "Area of deck that weighs as much as the stair's reaction", stair, FLOOR_AREA)
    # A stair's joist at the beam's end is right over a post, unless the beam overhangs.
    if on_span := stair if beam.overhang else duty.stair_on_span:
        line = on_strip(brief.loads, stair_loads.strip_with_stair(t=strip, A_s=on_span, L=beam.span))
    checks, kinds = beam.checks(line), _kinds(choice, duty)
    on_posts = {END_POST: stair * (1 + beam.overhang / beam.span), INNER_POST: duty.stair_on_span}
    forces = {post: _plus(reactions.loads_on(post), brief, area) for post, area in on_posts.items()}
    posts = {kind: END_POST if kind.name == "end" else INNER_POST for kind in kinds}
    more = dict.fromkeys(kinds, GRAVITY_ALONE)
    if brief.has_short_term_loads or brief.is_freestanding:
        joist = joisting.joist_of(brief, choice.joist_size, choice.joist_spacing, choice.cantilever)
        sways = unrecorded(sway.cases)(brief, choice) if brief.is_freestanding else []
        built, pried = joisting.as_built(brief, joist), joisting.pried(brief, joist)
        loaded = BeamForces.on(brief, choice, duty, beam, built, pried, sways)
        checks += loaded.checks(line.dead / brief.loads.dead)
        more = {kind: loaded.on_post(kind.name, on_posts[posts[kind]]) for kind in kinds}
    # An inner post takes 1.25 spans on its whole width, which is worse than half a span at a splice on half of it.
    title, heaviest = "Bearing on a post, or on half of it at a splice", max(each.down for each in more.values())
    most = max((forces[post] for post in posts.values()), key=lambda each: each.dead)
    checks.append(bearing.check("bearing", title, beam.species, beam.width, most, along, heaviest))
    checks += _fit(brief, choice, beam, duty)
    screws, on_plies = _ply_screws(brief, choice, duty, strip)
    columns, members, connectors = [], [CheckedMember("beam", "Beam", checks + on_plies)], []
    for kind in kinds:
        column, checked = _check_column(brief, choice, beam, duty, kind, forces[posts[kind]], more[kind])
        columns.append(column)
        members += checked
        connectors += _hardware(choice, beam, kind, column)
    return CheckedBeam(beam, columns, members, tuple(connectors), screws)


_remembered = lru_cache(maxsize=32)(_check_beam)  # The design's last check repeats the search's.


def _kinds(choice: Choice, duty: Duty) -> list[_Kind]:
    last = choice.post_count - 1
    inner = tuple(range(1, last))
    braced = inner[:1] if duty.has_x_along else ()
    found = _Kind("end", (0, last)), _Kind("braced", braced), _Kind("inner", inner[len(braced) :])
    return [kind for kind in found if kind.numbers]


def _fit(brief: Brief, choice: Choice, beam: Beam, duty: Duty) -> list[CheckResult]:
    """The limits that are a matter of geometry."""
    found = []
    if _is_saddled(brief, choice):
        title, clear = "Clear of the ground", max(row.clearance(brief, choice), 0.01)
        found.append(spans.at_most("clearance", title, "Judgment", row.GROUND_CLEARANCE, clear))
    else:
        title = "Every ply seated on the post"
        found.append(spans.at_most("seated", title, f"{IRC} R507.5.1", beam.width, post_faces(choice)[1]))
    if beam.overhang:
        found.append(spans.at_most("overhang", "Overhang, to 1/4 of the span", TABLE, beam.overhang, beam.span / 4))
    if brief.frame.is_flush:
        title = "As deep as the joists that hang from it"
        found.append(spans.at_most("flush_depth", title, f"{IRC} R507.6.1", choice.joist_size.depth, beam.size.depth))
    return found


def _ply_screws(brief: Brief, choice: Choice, duty: Duty, strip: float) -> tuple[PlyScrews | None, list[CheckResult]]:
    """Joists hang on a flush beam's face, so screws must pass their load on to its other plies."""
    plies = choice.beam_plies
    if not brief.frame.is_flush or plies == 1:
        return None, []
    hung = strip / (1 + duty.is_inner)
    if brief.stair and duty.stair_on_span:
        hung = max(hung, duty.stair_on_span / brief.stair.width)

    def under(screws: PlyScrews, case: Case) -> Measure:
        line = total_line_load(w_D=brief.loads.dead * hung, w_q=case.load * hung)
        load = ply_screw_load(w=line, n=plies, s=screws.spacing, r=screws.rows)
        capacity = screw_value(brief.species.specific_gravity, case.duration)
        return compare(f"Load on a screw under {case.name}", load, capacity, FORCE)

    # The usage of one row at 1 in gives the spacing.
    widest = 1 / max(unrecorded(under)(PlyScrews(1, 1.0), case)[0] for case in cases(brief.loads))
    rows = 2 if 2 * widest >= NAIL_SPACING / 2 or choice.beam_size.depth < 7 else 3
    screws = PlyScrews(rows, min(max(float(whole(rows * widest, "down")), SCREW_SPACING), NAIL_SPACING))
    title, clause = "Screws between the plies", f"{NDS} 12.3.1"
    return screws, [spans.check_cases("ply_screws", title, clause, brief.loads, lambda case: under(screws, case))]


def _check_column(
    brief: Brief, choice: Choice, beam: Beam, duty: Duty, kind: _Kind, forces: Loads, more: ShortTerm
) -> tuple[Column, list[CheckedMember]]:
    height = brief.post_height(choice.joist_size, choice.beam_size)
    fixity = grounding.CANTILEVER_FIXITY if brief.is_freestanding and not brief.has_xs else 1.0
    post = Post(brief.species, choice.post_size, height, "design", fixity)
    say(f"{kind.name.capitalize()} {'piers' if _is_saddled(brief, choice) else f'posts: {post.size}'}", "heading")
    given("l_e" if fixity == 1 else "h", "Height of the post", post.height, LENGTH)
    share = f"{CONTINUITY_FACTOR} spans, in case the beam is continuous"
    if kind.name == "end":
        share = "half a span and the overhang" if beam.overhang else "half a span"
    share += ", with the stair" if duty.stair_on_span or (duty.stair_on_end and kind.name == "end") else ""
    for case, force in (("Dead", forces.dead), ("Live", forces.live), ("Snow", forces.snow)):
        if force:
            given(f"P_{case[0]}", f"{case} load from {share}", force, FORCE)
    centers = [center for _, center in post_places(brief, choice)]
    room = min(beam.span - post.size.depth, centers[1] - centers[0], duty.room)
    column, members = check_column(brief, kind.name, post, forces, more, room)
    return replace(column, numbers=kind.numbers), members


def _hardware(choice: Choice, beam: Beam, kind: _Kind, column: Column) -> list[Connector]:
    lateral, up = column.short_term.lateral, column.short_term.up
    if lateral.shear:
        up = rolling_uplift(P_up=up, V=lateral.shear, d=beam.size.depth, b=beam.width)
    which = f"{'a' if kind.name == 'braced' else 'an'} {kind.name}"
    top = (_BRACED_CAP if lateral.by_others else POST_CAP).fitting(beam_seat(beam.plies, choice.post_size))
    cap = top, f"Post cap for {which} {choice.post_size}"
    sorts: dict[Mount, list[tuple[Hardware, str]]] = {
        "base": [cap, (POST_BASE.fitting(choice.post_size.name), f"Post base for {which} {choice.post_size}")],
        "set": [cap],
        "saddle": [
            (_SADDLE.fitting(beam_seat(beam.plies)), f"Saddle for a {beam.plies}-{beam.size} beam on {which} pier")
        ],
    }
    return [
        sort.carrying(item, len(kind.numbers), column.download, up, column.shear) for sort, item in sorts[column.mount]
    ]


def stair_clearance(brief: Brief, choice: Choice) -> list[CheckResult]:
    """A post or a pier that stands out past the deck's edge must not be where a stair meets that edge."""
    stair, across = brief.stair, _across(brief, choice)
    stands_out = across / 2 - (brief.depth - brief.beam_center(choice.cantilever))
    if not stair or stair.is_at_a_side or stands_out <= 0:
        return []
    along = across if _is_saddled(brief, choice) else post_faces(choice)[0]
    flight, taken = over(stair.at, stair.width), [around(x, along) for _, x in post_places(brief, choice)]
    blocked = sum(Extent(max(x.start, flight.start), min(x.end, flight.end)).size for x in taken if x.overlaps(flight))
    title = "Width of the stair that no post or pier is in the way of"
    return [spans.at_most("stair_room", title, "Geometry", stair.width, max(stair.width - blocked, 1.0))]
