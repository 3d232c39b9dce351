import pytest

from apps.orders.models import Sku
from tests.accounts.conftest import dealer  # noqa: F401
from tests.catalog.ratings.conftest import aluminum, office, vinyl  # noqa: F401
from tests.datasets.support import staff  # noqa: F401
from tests.orders.support import FENCE, project_of, sku


@pytest.fixture
def project(catalog):
    return project_of(FENCE, name="Birch Lane")


@pytest.fixture
def concrete(db):
    """The one thing that has a price, which is like no other figure on any page."""
    return Sku.objects.bulk_create([sku("concrete-mix", "7.37", number="C-80")])[0]
