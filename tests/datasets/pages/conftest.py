import pytest

from tests.calculations.pages.conftest import Shown


@pytest.fixture
def visit(client, catalog):
    return lambda address, **query: Shown(client, client.get(address, query or None))
