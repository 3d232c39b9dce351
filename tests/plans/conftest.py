from tests.calculations.pages.conftest import visit  # noqa: F401
