"""Numbering a series' versions, and putting one in use. `apps.catalog.reviewing` checks a draft first."""

from datetime import datetime

from django.utils import timezone

from apps.datasets.models import Dataset


def next_version(series: str) -> int:
    """The number that the next version of a series takes."""
    current = Dataset.objects.published().filter(series=series).first()
    return current.version + 1 if current else 1


def put_in_use(draft: Dataset, version: int, by: str, at: datetime | None) -> None:
    """Publishes a draft, with no checks, and supersedes the version in use. The caller holds the catalog's lock."""
    Dataset.objects.published().filter(series=draft.series).update(
        status=Dataset.Status.SUPERSEDED, superseded_by=by, superseded_at=at or timezone.now()
    )
    draft.status, draft.version, draft.published_by, draft.published_at = Dataset.Status.PUBLISHED, version, by, at
    draft.save(update_fields=["status", "version", "published_by", "published_at"])
