"""A series of tests in a product's file: each published version in order, with its specimens."""

from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from django.utils import timezone

from apps.catalog.files import ORIGINALS, CatalogFileError
from apps.catalog.files.records import Record, clean_record, expect, fields_of, find, record_of
from apps.catalog.fingerprints import digest
from apps.common.spreadsheets.limits import MOST_BYTES
from apps.datasets.curve_plot import is_drawable
from apps.datasets.models import Dataset, LabReport, Original, Specimen
from apps.datasets.publishing import next_version, put_in_use
from apps.datasets.statistics import MEASURES
from apps.engine.model.lab import REPORTED
from apps.engine.quantities.parsing import parse_quantity
from apps.engine.quantities.units import LENGTH
from apps.products.models import Product

_LARGEST_ORIGINAL = 2 * MOST_BYTES  # An archive can be a little larger than the files in it.
# The next version's publishing says all of this again.
_DERIVED = ("status", "superseded_by", "superseded_at")
_HISTORY = ("version", "published_by", "published_at", "original")
# The database keeps these hashes from one release to the next, so they do not follow the models' fields.
_HASHED = ("kind", "lab_report", "loading", "remarks", "role", "series", "test_span", "tested_on", "title")
_HASHED_OF_A_SPECIMEN = (
    *("deflection_load", "exclusion_reason", "label", "reported_moment", "reported_rigidity"),
    *("slope", "ultimate_load", "weight"),
)


def dataset_record(dataset: Dataset) -> Record:
    record = {name: value for name, value in record_of(dataset).items() if name not in _DERIVED}
    specimens = list(dataset.specimens.values(*(field.name for field in fields_of(Specimen))))
    return record | {"lab_report": dataset.lab_report.number, "specimens": specimens}


def content_digest(record: Record) -> str:
    """Identifies the tests themselves, whenever and by whomever they were published."""
    content = {name: record[name] for name in _HASHED}
    content["reported"] = sorted(record["reported"].items())
    content["specimens"] = [[(name, row[name]) for name in _HASHED_OF_A_SPECIMEN] for row in record["specimens"]]
    return digest(sorted(content.items()))


def clean_dataset(given: Any) -> Record:
    own = {
        name: value for name, value in expect(given, dict, "A dataset").items() if name not in ("specimens", "original")
    }
    if own.get("test_span"):
        own["test_span"] = parse_quantity(str(own["test_span"]), LENGTH)
    record = {name: value for name, value in clean_record(Dataset, own).items() if name not in _DERIVED}
    for name, text in expect(record["reported"], dict, "reported").items():
        if name not in REPORTED or not parse_quantity(str(text), REPORTED[name][1]):
            raise CatalogFileError(f"A reported result must be more than zero, and one of {', '.join(REPORTED)}.")
    specimens = [clean_record(Specimen, row) for row in expect(given.get("specimens") or [], list, "specimens")]
    if len({specimen["label"] for specimen in specimens}) < len(specimens):
        raise CatalogFileError(f"Two specimens of {record['series']} have the same label.")
    if not all(0 < specimen[name] < 1e13 for specimen in specimens for name in MEASURES if specimen[name] is not None):
        raise CatalogFileError(f"A specimen of {record['series']} has a value that is not a positive number.")
    return record | {"specimens": specimens, "original": given.get("original")}


def original_path(dataset: Record) -> Path:
    return Path(ORIGINALS) / f"{dataset['series']}-{dataset['version']}"


def publish_from_file(product: Product, record: Record, folder: Path) -> None:
    own = {name: value for name, value in record.items() if name not in (*_HISTORY, "specimens", "lab_report")}
    draft = Dataset.objects.create(product=product, lab_report=find(LabReport, number=record["lab_report"]), **own)
    specimens = (row | {"excluded_at": _in_utc(row["excluded_at"])} for row in record["specimens"])
    Specimen.objects.bulk_create((Specimen(dataset=draft, **row) for row in specimens), batch_size=2000)
    if record["original"]:
        with (folder / original_path(record)).open("rb") as file:
            kept = expect(record["original"], dict, "original") | {"content": file.read(_LARGEST_ORIGINAL + 1)}
        original = Original(dataset=draft, **clean_record(Original, kept))
        if len(original.content) > _LARGEST_ORIGINAL:
            raise CatalogFileError(f"{original_path(record)} is larger than any upload can be.")
        if not all(map(is_drawable, expect(original.curves, list, "curves"))):
            raise CatalogFileError(f"The curves of {record['series']} are not as an export writes them.")
        original.save()
    version = next_version(draft.series)
    at = _in_utc(record["published_at"]) or (timezone.now() if version > 1 else None)
    put_in_use(draft, max(version, record["version"]), record["published_by"], at)


def _in_utc(moment: datetime | None) -> datetime | None:
    return moment.replace(tzinfo=UTC) if moment and not moment.tzinfo else moment
