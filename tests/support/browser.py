"""Playwright on the system's Chromium."""

import os
import shutil
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import sync_playwright

NAMES = ("chromium", "chromium-browser", "google-chrome")
# The last blocks third-party cookies.
ARGUMENTS = ["--disable-gpu", "--disable-quic", "--test-third-party-cookie-phaseout"]


@pytest.fixture(scope="module")
def browser():
    """Lasts one module: while Playwright's event loop runs, Django refuses queries unless told that it is safe."""
    path = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, NAMES)), None)
    if not path:
        pytest.skip("Chromium is not installed")
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "true")
        chromium = playwright.chromium.launch(executable_path=path, args=ARGUMENTS)
        yield chromium
        chromium.close()


@pytest.fixture
def open_page(browser, stack):
    """Opens pages on `stack`, each with its own cookies: `open_page(java_script_enabled=False)`.

    A console error, a script error or a request that leaves this machine fails the test. A page that is itself
    answered with a 4xx does not, since forms do that; `expected_errors` lists other text to let pass.
    """
    contexts, problems = [], []

    def open_one(*, expected_errors=(), **options):
        context = browser.new_context(**{"base_url": stack.url, **options})
        contexts.append(context)
        documents = set()

        def on_request(request):
            address = urlsplit(request.url)
            if address.scheme in ("http", "https") and address.hostname not in ("127.0.0.1", "localhost"):
                problems.append(f"External request: {request.url}")
            if request.is_navigation_request():
                documents.add(request.url)

        def on_console(message):
            text, url = message.text, message.location["url"]
            refused = "status of 4" in text and (url in documents or url.endswith("/favicon.ico"))
            if message.type == "error" and not refused and not any(part in text for part in expected_errors):
                problems.append(f"Console error: {text} ({url})")

        context.on("request", on_request)
        context.on("console", on_console)
        context.on("weberror", lambda error: problems.append(f"Script error: {error.error}"))
        return context.new_page()

    yield open_one
    for context in contexts:
        context.close()
    assert not problems, "\n".join(problems)


@pytest.fixture
def page(open_page):
    return open_page()
