from tests.datasets.support import staff, staff_client  # noqa: F401
