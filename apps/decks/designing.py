"""Designs a deck from the catalog's products: the board sets the joist spacing, and the railing loads the frame."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import lru_cache, partial

from apps.catalog.cache import Catalog
from apps.decks import products
from apps.decks.existing import ExistingDeck
from apps.decks.remedies import DeckSearch
from apps.decks.results import Alternative, DeckResult
from apps.engine.decks import inputs, schedule, stair_place
from apps.engine.decks.brief import Brief
from apps.engine.decks.design import Design, design, difference, first_design
from apps.engine.decks.inputs import DECK_INPUTS
from apps.engine.decks.results import CheckedMember, Deck
from apps.engine.framing.inputs import load_notes, pressures
from apps.engine.model.inputs import Input, InputError, Job
from apps.engine.model.results import Note
from apps.engine.quantities.units import Units
from apps.engine.wind.site import speed_notes
from apps.engine.working.recording import recording
from apps.jobs.advice import Advice
from apps.plans.results import PlanResult

# The inputs that name a product, and the kind that each takes.
PRODUCT_KINDS = {"board": "decking", "railing": "guardrail"}
_NONE_OFFERED = {
    "board": "The catalog has no deck boards, so the only job for a deck is a new railing on its frame and boards.",
    "railing": "The catalog has no railings. Leave this out.",
    "railing_post": "This is only for a railing with several posts of its own. Leave it out.",
}


@lru_cache(maxsize=2)
def deck_inputs(catalog: Catalog) -> Mapping[str, Input]:
    """DECK_INPUTS, with the catalog's boards and railings as the choices for those two."""
    declared = dict(DECK_INPUTS)
    for name, kind in PRODUCT_KINDS.items():
        field, names = declared[name], {entry.slug: entry.name for entry in catalog.of_kind(kind)}
        usual = field.example if field.example in names else next(iter(names), "")
        declared[name] = replace(field, choices=tuple(names.items()), example=usual)
    posts = {key: name for entry in catalog.of_kind("guardrail") for key, name in products.own_posts(entry).items()}
    declared["railing_post"] = replace(declared["railing_post"], choices=tuple(posts.items()))
    return declared


def read_deck(typed: Mapping[str, object], catalog: Catalog) -> Job:
    """Reads a deck's typed inputs. Raises InputError with every problem."""
    declared = deck_inputs(catalog)
    if "railing_post" in typed:
        railing = catalog.products.get(str(typed.get("railing")).strip().lower())
        posts = tuple(products.own_posts(railing).items()) if railing else ()
        declared = {**declared, "railing_post": replace(declared["railing_post"], choices=posts)}
    try:
        return inputs.read_deck(declared, typed)
    except InputError as error:
        errors = dict(error.errors)
        for name in _NONE_OFFERED.keys() & errors.keys():
            if not declared[name].choices:
                errors[name] = [_NONE_OFFERED[name]]
            elif name in PRODUCT_KINDS and name in typed and errors[name] == [declared[name].hint]:
                # It may have been withdrawn.
                errors[name] = [f"The catalog has no such {name}. {declared[name].hint}"]
        raise InputError(errors) from None


def design_deck(typed: Mapping[str, object], catalog: Catalog, record: bool = False) -> DeckResult:
    """Designs a deck from typed inputs, with its steps if `record`. Raises InputError with every problem."""
    return design_job(read_deck(typed, catalog), catalog, record)


def design_job(job: Job, catalog: Catalog, record: bool = False) -> DeckResult:
    """Designs a deck for a job that has already been read."""
    result = _design(job, catalog, record)
    result.adviser = partial(_advice, catalog)
    return result


def _advice(catalog: Catalog, result: DeckResult) -> Advice:
    return DeckSearch(result, catalog, lambda job: _design(job, catalog, False, first_design)).advice()


def _design(job: Job, catalog: Catalog, record: bool, frame: Callable[[Brief, Units], Design] = design) -> DeckResult:
    units, board, boards, railing, on_frame = job["units"], None, None, None, None
    if "board" in job:
        board, boards = products.ask_board(catalog.products[job["board"]], job, record)
    if "railing" in job:
        thickness = boards.thickness if boards else 0.0
        railing, on_frame = products.lay_out_railing(catalog.products[job["railing"]], job, thickness, record)
    parts = job, deck_inputs(catalog), board, railing
    result = ExistingDeck(*parts, boards=boards) if "existing" in job else DeckResult(*parts)
    if gaps := _gaps(result):
        result.notes = gaps
        return result
    if isinstance(result, ExistingDeck):
        result.notes = stair_place.notes(job, units)
        result.conclude()
        return result

    assert board and boards
    with recording(record) as steps:
        brief = inputs.brief_of(job, pressures(job), boards, on_frame)
        if railing and (gaps := products.own_posts_in_wind(railing, brief, units)):
            result.notes = gaps
            return result
        found = frame(brief, units)
    result.status, result.notes = found.status, found.notes
    result.to_free = list(zip(found.remedies, found.freed, strict=True))
    if not (deck := found.deck):
        return result

    result.deck, result.frame_steps = deck, steps
    result.notes = [*schedule.deck_notes(deck, units), *schedule.brief_notes(brief, units), *load_notes(job)]
    result.notes += [*stair_place.notes(job, units), *board.answer.notes]
    if "wind_speed" in job and not brief.has_solid_railing:  # A solid railing brings these itself.
        result.notes += speed_notes(job)
    if railing:
        _add_railing(result, deck, railing)
    if result.status == "ok":
        result.alternatives = [
            Alternative(other, difference(other, deck, units), inputs.typed_choice(other.choice))
            for other in found.others
        ]
    return result


def _gaps(result: DeckResult) -> list[Note]:
    gaps = inputs.not_covered(result.job)
    for part in result.products:
        reasons = [note for note in part.answer.notes if note.kind == "not_rated"]
        gaps += [replace(note, text=f"{part.entry.name}: {note.text}", instead=()) for note in reasons]
    return gaps


def _add_railing(result: DeckResult, deck: Deck, railing: PlanResult) -> None:
    """Makes the railing a member of the deck, so that one which fails also fails the deck."""
    result.deck = replace(deck, members=(*deck.members, CheckedMember("railing", "Railing", railing.answer.checks)))
    result.notes = [note for note in result.notes if note.code != "guard_needed"] + products.railing_notes(railing)
    if railing.answer.status == "fails":
        result.status = "fails"
