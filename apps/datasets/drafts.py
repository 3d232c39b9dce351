"""Making, amending and discarding drafts. Nothing here changes an answer."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count

from django.utils import timezone

from apps.common.spreadsheets.problems import quoted
from apps.datasets.forms import DraftForm, roles_of
from apps.datasets.models import ROLE_KINDS, Dataset, LabReport, Specimen
from apps.datasets.publishing import next_version
from apps.products.changes import catalog_locked
from apps.products.models import Product


class DraftError(ValueError):
    """Why something cannot be done to a draft."""


class Conflict(DraftError):
    """Someone else acted first."""


@contextmanager
def locked_draft(draft_id: int) -> Iterator[Dataset]:
    with catalog_locked():
        draft = Dataset.objects.filter(pk=draft_id, status=Dataset.Status.DRAFT).first()
        if draft is None:
            raise Conflict("This is no longer a draft: it has been published or discarded.")
        yield draft


def create_draft(form: DraftForm) -> Dataset:
    """From a valid form."""
    data = form.cleaned_data
    product, role, span = data["product"], data["role"], data["test_span"]
    over = f" over {span:.4g} in" if span else ""
    with catalog_locked():
        series = form.replaced.series if form.replaced else _new_series(product, role, span)
        report, _ = LabReport.objects.get_or_create(
            number=data["lab_report"], defaults={"laboratory": data["laboratory"]}
        )
        draft = Dataset.objects.create(
            series=series,
            version=next_version(series),
            kind=ROLE_KINDS[role],
            title=data["title"] or f"{product.name[:150]}: {role.replace('_', ' ')}{over}",
            lab_report=report,
            **{
                name: data[name]
                for name in ("product", "role", "tested_on", "test_span", "loading", "reported", "remarks")
            },
        )
        for specimen in form.specimens:
            specimen.pk, specimen.dataset = None, draft
        Specimen.objects.bulk_create(form.specimens, batch_size=2000)
        if original := form.original:
            original.pk, original.dataset = None, draft
            original.save(force_insert=True)
    return draft


def _new_series(product: Product, role: str, span: float | None) -> str:
    """Drafts for the same tests share a name, so that the second to be published supersedes the first."""
    name, taken = f"{product.slug}-{role.replace('_', '-')}", Dataset.objects.exclude(product=product)
    if roles_of(product)[role]:
        name, taken = f"{name}-{span or 0:.0f}", taken | Dataset.objects.published()
    names = (f"{name}-{number}" if number > 1 else name for number in count(1))
    return next(name for name in names if not taken.filter(series=name).exists())


def set_exclusion(draft_id: int, label: str, reason: str, by: str) -> None:
    """An empty reason counts the specimen again."""
    with locked_draft(draft_id) as draft:
        specimen = draft.specimens.filter(label=label).first()
        if specimen is None:
            raise DraftError(f"There is no specimen {quoted(label)}.")
        specimen.exclusion_reason = reason
        specimen.excluded_by, specimen.excluded_at = (by, timezone.now()) if reason else ("", None)
        specimen.save()


def discard(draft_id: int) -> None:
    with locked_draft(draft_id) as draft:
        draft.delete()
        LabReport.objects.filter(pk=draft.lab_report_id, datasets=None, source=None).delete()
