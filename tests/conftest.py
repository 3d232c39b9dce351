import gc
import io
import os
import signal

import hypothesis
import pytest
from django.apps import apps
from django.core.management import call_command
from django.db import connection, transaction

from apps.common.limits.counters import counters
from tests.support.browser import browser, open_page, page  # noqa: F401
from tests.support.products import ask, shipped  # noqa: F401
from tests.support.stack import Stack

hypothesis.settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
hypothesis.settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="Fail the run if a test is skipped.")


def pytest_configure():
    # A run that is terminated then stops its servers, as one that is interrupted does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    # By default the collector walks the thousands of collected tests far more often than is useful.
    gc.set_threshold(50_000, 20, 100)


@pytest.hookimpl(tryfirst=True)  # before -m chooses
def pytest_collection_modifyitems(items):
    for item in items:
        if item.path.parent.name in ("browser", "deployment") or {"stack", "browser", "embedded"} & {
            *item.fixturenames
        }:
            item.add_marker(pytest.mark.slow)


def pytest_sessionfinish(session):
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if session.config.getoption("--no-skips") and reporter and reporter.stats.get("skipped"):
        reporter.write_line("\nA test was skipped, which --no-skips does not allow.", red=True)
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


@pytest.fixture(scope="session")
def django_db_setup(django_db_setup, django_db_blocker):
    """PostgreSQL will not drop the test database while a connection that some thread left behind is open."""
    yield
    if connection.vendor == "postgresql" and connection.settings_dict["NAME"].startswith("test_"):
        with django_db_blocker.unblock(), connection.cursor() as cursor:
            cursor.execute(
                "SELECT pg_terminate_backend(pid) FROM pg_stat_activity"
                " WHERE datname = current_database() AND pid <> pg_backend_pid()"
            )


@pytest.fixture(scope="session")
def catalog_rows():
    return {}


@pytest.fixture
def catalog(db, catalog_rows):
    """Loaded once and then copied, which is many times quicker."""
    if catalog_rows:
        # Specimens go in first, since a dataset that is already published takes no more.
        with transaction.atomic():
            for model, rows in reversed(catalog_rows.items()):
                model.objects.bulk_create(rows)
        return
    call_command("load_catalogue", stdout=io.StringIO())
    for label in ("products", "datasets"):
        for model in apps.get_app_config(label).get_models(include_auto_created=True):
            catalog_rows[model] = list(model.objects.all())


@pytest.fixture
def rate_limits(settings):
    """Turns rate limits on, with fresh counters. Call it to lower some: `rate_limits(reports=2)`."""

    def lower(**limits):
        lowered = {scope: (limit, *settings.SPANWISE_RATES[scope][1:]) for scope, limit in limits.items()}
        settings.SPANWISE_RATES = settings.SPANWISE_RATES | lowered

    settings.SPANWISE_RATE_LIMITS = True
    counters.cache_clear()
    yield lower
    counters.cache_clear()


@pytest.fixture(scope="session")
def stack():
    """A running site with one worker, shared by the whole run. Tests that break things make their own."""
    with Stack() as running:
        yield running


@pytest.fixture(params=["embedded", "services"])
def embedded(request):
    """Runs a test on both set-ups: pass it on as `Stack(embedded=embedded)`."""
    if request.param == "services" and not (os.environ.get("DATABASE_URL") and os.environ.get("REDIS_URL")):
        pytest.skip("DATABASE_URL and REDIS_URL are not set")
    return request.param == "embedded"
