import datetime

import pytest

from apps.sites.models import NamedSite
from tests.accounts.conftest import dealer  # noqa: F401


@pytest.fixture(autouse=True)
def products(catalog):
    pass


@pytest.fixture
def town():
    return NamedSite.objects.create(
        name="Testville",
        state="MA",
        wind_speed="120 mph",
        category_i_wind_speed="110 mph",
        speed_level="ultimate",
        edition="7-16",
        snow_load="50 psf",
        source="Test ordinance",
        checked_on=datetime.date(2026, 3, 1),
    )
