from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect


def assert_sound(page):
    """The page has settled, does not scroll sideways, and has no serious axe-core finding."""
    expect(page.locator(".stale")).to_have_count(0)
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth"), f"{page.url} scrolls sideways"
    # The working has thousands of MathML nodes, which would take most of the time.
    violations = Axe().run(page, {"exclude": [["math"]]}).response["violations"]
    serious = [found for found in violations if found["impact"] in ("serious", "critical")]
    assert [(found["id"], [node["html"] for node in found["nodes"][:3]]) for found in serious] == []
