"""The `page` fixture fails a test on any console error, which a breach of the content security policy is."""

from playwright.sync_api import expect


def test_the_api_browser_sends_a_request_under_the_policy(page):
    reply = page.goto("/api/v1/docs/")
    assert "unsafe" not in reply.headers["content-security-policy"]
    batch = page.locator(".opblock", has=page.locator('[data-path="/api/v1/batch/"]'))
    batch.locator(".opblock-summary-control").click(timeout=60_000)
    batch.get_by_role("button", name="Try it out").click()
    batch.get_by_role("button", name="Execute").click()
    expect(batch.locator(".live-responses-table")).to_contain_text('"governing"', timeout=30_000)

    page.get_by_role("button", name="Authorize", exact=True).click()
    expect(page.locator(".modal-ux")).to_contain_text("Raises the limits")


def test_the_policy_stops_a_script_that_reaches_a_page(open_page):
    page = open_page(expected_errors=["Content Security Policy"])
    page.goto("/account/sign-in/")
    page.evaluate("document.body.append(Object.assign(document.createElement('script'), {text: 'window.ran = true'}))")
    assert page.evaluate("window.ran") is None
