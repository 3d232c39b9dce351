"""Reviews a draft against the catalog as it stands, and publishes exactly what was reviewed."""

from dataclasses import dataclass
from math import isclose

from django.utils import timezone

from apps.catalog.cache import current_catalog
from apps.catalog.entries import Entry, ProductError, freeze
from apps.catalog.fingerprints import digest
from apps.datasets.checks import arrangement_warnings, gaps_in_results, specimen_warnings
from apps.datasets.drafts import Conflict, DraftError, locked_draft
from apps.datasets.forms import BENDING
from apps.datasets.models import Dataset, Original, Specimen
from apps.datasets.publishing import next_version, put_in_use
from apps.products.models import Product

_FEW_SPECIMENS = 5


@dataclass(frozen=True)
class Review:
    draft: Dataset
    specimens: list[Specimen]
    replaces: Dataset | None
    before: Entry | None  # The product as it is and as it would be. None where it cannot be calculated.
    after: Entry | None
    still_needed: list[str]  # Why there is no `after`.
    blockers: list[str]
    warnings: list[str]
    notes: list[str]
    token: str  # Changes with anything that the review rests on.

    @property
    def can_go_live(self) -> bool:
        return self.after is not None and not self.draft.product.is_live


def review(draft: Dataset) -> Review:
    product, specimens = draft.product, list(draft.specimens.all())
    published = list(product.datasets.published())
    exclusions = [(specimen.pk, specimen.exclusion_reason) for specimen in specimens if specimen.exclusion_reason]
    state = (product.data, product.published_data, product.is_live, [dataset.pk for dataset in published])
    token = digest(draft.pk, exclusions, state, current_catalog().version)

    kept = [dataset for dataset in published if dataset.series != draft.series]
    replaces = next((dataset for dataset in published if dataset.series == draft.series), None)
    (before, _), (after, still_needed) = _frozen(product, published), _frozen(product, [*kept, draft])
    blockers = gaps_in_results(draft.kind, specimens, draft.reported)
    if product.is_live and not blockers:
        blockers = [f"{product} could no longer be calculated. {problem}" for problem in still_needed]

    original = Original.objects.defer("content").filter(dataset=draft).first() or Original()
    warnings = [
        *arrangement_warnings(specimens, draft.test_span, draft.loading, original.stated_span),
        *original.warnings,
        *specimen_warnings(specimens),
        *_context_warnings(draft, len(specimens) - len(exclusions), kept),
        *(note.text for note in (after.system.lapsed(after.specs["design"]) if after else ())),
    ]
    return Review(draft, specimens, replaces, before, after, still_needed, blockers, warnings, original.notes, token)


def _frozen(product: Product, datasets: list[Dataset]) -> tuple[Entry | None, list[str]]:
    try:
        return freeze(product, datasets), []
    except ProductError as error:
        return None, error.problems


def _context_warnings(draft: Dataset, counted: int, kept: list[Dataset]) -> list[str]:
    warnings = [
        f"“{other}” is over the same span. Both would stay in use, and the lesser result would hold. "
        "To replace it, discard this draft and upload a correction."
        for other in kept
        if other.role == draft.role and isclose(other.test_span or 0, draft.test_span or 0, rel_tol=0.01)
    ]
    if draft.kind in BENDING and 0 < counted < _FEW_SPECIMENS:
        warnings.append(f"Fewer than {_FEW_SPECIMENS} specimens count, which says little about how the product varies.")
    return warnings


def publish(draft_id: int, preview: str, by: str, *, accept_warnings: bool = False, go_live: bool = False) -> Dataset:
    with locked_draft(draft_id) as draft:
        seen = review(draft)
        if preview != seen.token:
            raise Conflict("The draft or the catalog has changed since this preview. Look at it again.")
        if seen.blockers:
            raise DraftError(" ".join(["This cannot be published.", *seen.blockers]))
        if seen.warnings and not accept_warnings:
            raise DraftError("This draft has warnings. Read them, and accept them to publish.")
        if go_live and seen.after is None:
            raise DraftError(" ".join([f"{draft.product} cannot go live yet.", *seen.still_needed]))
        put_in_use(draft, next_version(draft.series), by, timezone.now())
        if go_live:
            draft.product.is_live = True
            draft.product.save(update_fields=["is_live"])
    return draft
