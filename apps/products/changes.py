"""How every process learns that the catalog has changed, and how changes take turns."""

import uuid
from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connection, transaction

from apps.products.models import CatalogueVersion

# Every answer runs this, and the ORM would take longer over it than the calculation does.
_TOKEN_QUERY = f"SELECT token FROM {CatalogueVersion._meta.db_table} WHERE id = 1"


def change_token() -> str:
    """A value that differs after any change to a product or a dataset. It costs one query."""
    with connection.cursor() as cursor:
        cursor.execute(_TOKEN_QUERY)
        row = cursor.fetchone()
    return str(row[0]) if row else ""


def mark_changed() -> None:
    """Makes every process reload the catalog.

    Saving or deleting a row does this by itself. Call it after update() or bulk_create(), in the same transaction.
    """
    row = CatalogueVersion(id=1, token=uuid.uuid4().hex)
    CatalogueVersion.objects.bulk_create([row], update_conflicts=True, unique_fields=["id"], update_fields=["token"])


@contextmanager
def catalog_locked() -> Iterator[None]:
    """A transaction that takes its turn with every other change, so that what it checks is still true as it commits."""
    with transaction.atomic():
        if not CatalogueVersion.objects.select_for_update().filter(id=1):
            mark_changed()
        yield
