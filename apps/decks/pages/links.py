"""The way from a deck to the pages of its board and its railing."""

from apps.calculations.pages.links import question_link
from apps.catalog.entries import Entry
from apps.common import wording
from apps.decks.results import DeckResult
from apps.jobs.pages.forms import JobForm

_SIZES: tuple[str, ...] = ("height", "base_height", "spacing")


def product_links(deck: DeckResult, form: JobForm) -> list[tuple[Entry, str]]:
    """Each product with its page, asked as the deck asked it. The deck's `height` and `post_size` are not theirs."""
    links = []
    for part in filter(None, (deck.board, deck.railing)):
        job, units = part.job, form.units
        own = {name: wording.length(job[name], units) for name in _SIZES if name in job}
        own |= {name: job.get(name, "") for name in ("species", "post_size", "code_edition")}
        own |= {"live_load": wording.pressure(job["live_load"], units, "up")} if "live_load" in job else {}
        own = {name: text for name, text in own.items() if name in part.declared}
        question = "check" if "spacing" in own else "allowable-span"
        links.append((part.entry, question_link(part.entry, question, form, item="", **own)))
    return links
