"""Stores a file's SKUs, all of them or none."""

from dataclasses import dataclass

from django.db import transaction

from apps.orders.models import PriceSettings, Sku
from apps.orders.prices.reading import PriceFile


@dataclass(frozen=True)
class Stored:
    added: list[Sku]
    changed: list[Sku]
    removed: list[Sku]
    unchanged: int

    @property
    def changes(self) -> list[tuple[str, Sku]]:
        groups = {"Removed": self.removed, "Changed": self.changed, "New": self.added}
        return [(word, sku) for word, skus in groups.items() for sku in skus]

    @property
    def summary(self) -> str:
        counts = len(self.added), len(self.changed), len(self.removed), self.unchanged
        return "SKUs: {:,} new, {:,} changed, {:,} removed and {:,} unchanged.".format(*counts)


@transaction.atomic
def store_prices(read: PriceFile, *, replace: bool = False, dry_run: bool = False) -> Stored:
    """With `replace`, the file is the whole list. Otherwise only what one of its rows takes the place of goes."""
    if not dry_run:  # Two imports take turns.
        PriceSettings.objects.select_for_update().get_or_create(pk=1)
    old = {(*sku.shelf_key, sku.number): sku for sku in Sku.objects.all()}
    added, changed = [], []
    for sku in read.skus:
        if not (was := old.pop((*sku.shelf_key, sku.number), None)):
            added.append(sku)
        elif (was.price, was.ratings) != (sku.price, sku.ratings):
            sku.pk = was.pk
            changed.append(sku)
    # A row takes the place of another for the same thing, or its old price might still win. One that corrects what a
    # SKU is takes the place of the wrong one. Connectors of one size are several things, told apart by their ratings.
    things = {sku.shelf_key for sku in read.skus if not any(sku.ratings)}
    numbers = {(sku.part, sku.product, sku.number) for sku in read.skus if sku.number}
    removed = [
        sku
        for sku in old.values()
        if replace
        or (sku.shelf_key in things and not any(sku.ratings))
        or (sku.part, sku.product, sku.number) in numbers
    ]
    if not dry_run:
        Sku.objects.filter(pk__in=[sku.pk for sku in (*removed, *changed)]).delete()
        Sku.objects.bulk_create([*changed, *added], batch_size=500)
    return Stored(added, changed, removed, len(read.skus) - len(added) - len(changed))
