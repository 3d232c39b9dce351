"""Loads the catalogue's readable files: `sources.yaml`, and one file for each product, named by its slug."""

from pathlib import Path
from typing import Any

import yaml
from django.db import transaction

from apps import products
from apps.datasets.catalogue import touch
from apps.datasets.entries import freeze
from apps.datasets.models import Dataset, LabReport, Specimen
from apps.engine.parsing import parse_quantity
from apps.engine.units import LENGTH
from apps.products.models import Condition, Finding, Manufacturer, PrintedFigure, Product, Source

SHIPPED = Path(products.__file__).parent / "catalogue"


def _read(path: Path) -> Any:
    return yaml.load(path.read_text(encoding="utf-8"), yaml.CSafeLoader)


@transaction.atomic
def load_catalogue(folder: Path = SHIPPED) -> list[str]:
    """Adds what is missing, and returns the slugs of the new products."""
    common = _read(folder / "sources.yaml")
    for slug, fields in common["manufacturers"].items():
        Manufacturer.objects.get_or_create(slug=slug, defaults=fields)
    for slug, fields in common["sources"].items():
        Source.objects.get_or_create(slug=slug, defaults=fields)
    sources = Source.objects.in_bulk(field_name="slug")
    for number, fields in common["lab_reports"].items():
        LabReport.objects.get_or_create(number=number, defaults=fields | {"source": sources[fields["source"]]})
    known = {"sources", *Product.objects.values_list("slug", flat=True)}
    new = [path for path in sorted(folder.glob("*.yaml")) if path.stem not in known]
    for path in new:
        _add_product(path.stem, _read(path), sources)
    if new:
        touch()
    return [path.stem for path in new]


def _add_product(slug: str, file: dict[str, Any], sources: dict[str, Source]) -> None:
    product = Product.objects.create(
        slug=slug,
        manufacturer=Manufacturer.objects.get(slug=file["manufacturer"]),
        published_data=file.get("published_data", {}),
        **{name: file[name] for name in ("name", "system", "summary", "is_live", "data")},
    )
    product.sources.set(sources[name] for name in file["sources"])

    def cited(row: dict[str, Any]) -> dict[str, Any]:
        return row | {"product": product, "source": sources[row["source"]]}

    Condition.objects.bulk_create(Condition(**cited(row)) for row in file.get("conditions", ()))
    Finding.objects.bulk_create(Finding(**cited(row)) for row in file.get("findings", ()))
    PrintedFigure.objects.bulk_create(
        PrintedFigure(**cited({name: row[name] for name in row if name != "figures"}), figure=figure, value=value)
        for row in file.get("printed", ())
        for figure, value in row["figures"].items()
    )
    for row in file.get("datasets", ()):
        specimens = row.pop("specimens", ())
        row["lab_report"] = LabReport.objects.get(number=row["lab_report"])
        if "test_span" in row:
            row["test_span"] = parse_quantity(row["test_span"], LENGTH)
        dataset = Dataset.objects.create(product=product, **row)
        Specimen.objects.bulk_create(Specimen(dataset=dataset, **specimen) for specimen in specimens)
        Dataset.objects.filter(pk=dataset.pk).update(status=Dataset.Status.PUBLISHED)
    freeze(product)
