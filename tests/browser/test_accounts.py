from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

PHONE = {"width": 375, "height": 740}


def assert_usable(page):
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    findings = Axe().run(page)
    assert findings.violations_count == 0, findings.generate_report()


def test_an_integrator_signs_up_makes_a_key_and_revokes_it(open_page, stack):
    page = open_page(viewport=PHONE)
    page.goto("/account/")
    assert_usable(page)
    page.get_by_role("link", name="Create an account").click()
    page.get_by_label("Email").fill("integrator@example.com")
    for field in page.get_by_label("Password").all():
        field.fill("cedar and larch")
    assert_usable(page)
    page.get_by_role("button", name="Create account").click()

    page.get_by_label("Name of the new key").fill("x" * 80)
    page.get_by_role("button", name="Make a key").click()
    key = {"Authorization": f"Bearer {page.get_by_label('Your new key').input_value()}"}
    assert stack.client.get("/api/v1/reports/", headers=key).json()["results"] == []
    assert_usable(page)

    page.get_by_role("button", name="Revoke").click()
    expect(page.get_by_text("The key has been revoked.")).to_be_visible()
    assert stack.client.get("/api/v1/reports/", headers=key).status_code == 401
