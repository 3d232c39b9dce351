"""Fills a benchmark's own database: ten times the products, and 100,000 reports."""

import uuid

from django.db import transaction

from apps.catalog.cache import current_catalog
from apps.datasets.models import Dataset, Specimen
from apps.datasets.publishing import put_in_use
from apps.products.models import Product
from apps.reports.models import Report, Snapshot


@transaction.atomic
def grow() -> None:
    slugs = list(current_catalog().products)
    for slug in slugs:
        for number in range(9):
            _copy(Product.objects.get(slug=slug), f"-{number}")
    assert len(current_catalog().products) == 10 * len(slugs)
    snapshot = Snapshot.objects.create(content={})
    reports = (
        Report(number=uuid.uuid4().hex[:20], order={}, outline={}, snapshot=snapshot, status=Report.Status.DONE)
        for _ in range(100_000)
    )
    Report.objects.bulk_create(reports, batch_size=500)


def _copy(product: Product, suffix: str) -> None:
    facts = [*product.conditions.all(), *product.findings.all(), *product.printedfigures.all()]  # type: ignore[attr-defined]
    sources, datasets = list(product.sources.all()), list(product.datasets.all())
    product.pk, product.slug = None, product.slug + suffix
    product.save()
    product.sources.set(sources)
    for fact in facts:
        fact.pk, fact.product = None, product
        fact.save()
    for dataset in datasets:
        specimens = list(dataset.specimens.all())
        dataset.pk, dataset.product, dataset.series = None, product, dataset.series + suffix
        dataset.status = Dataset.Status.DRAFT
        dataset.save()
        for specimen in specimens:
            specimen.pk, specimen.dataset = None, dataset
        Specimen.objects.bulk_create(specimens)
        put_in_use(dataset, 1, "", None)
