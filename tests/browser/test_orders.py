"""A dealer on a phone answers "how much?"."""

import pytest
from playwright.sync_api import expect

from tests.orders.jobs import DECK
from tests.support.accessibility import assert_sound

pytestmark = pytest.mark.slow
PHONE = {"width": 390, "height": 844}
PRICES = "Part,Size,Species,Treatment,Length,SKU,Price\nlumber,2x10,SYP,UC4A,12 ft,L21012,$21.50\n"
MAKE_STAFF = (
    "from django.contrib.auth.models import User;"
    "User.objects.create_user('yard@example.com', 'yard@example.com', 'a long yard password', is_staff=True)"
)
EMPTY_THE_LIST = "from apps.orders.models import *; Sku.objects.all().delete(); PriceSettings.objects.all().delete()"


@pytest.fixture
def yard(stack, open_page):
    stack.python(MAKE_STAFF)
    page = open_page(viewport=PHONE)
    page.goto("/staff/prices/")
    page.get_by_label("Email").fill("yard@example.com")
    page.get_by_label("Password").fill("a long yard password")
    page.get_by_role("button", name="Sign in").click()
    yield page
    stack.python(EMPTY_THE_LIST)


def test_a_yard_imports_its_prices_and_a_dealer_prints_an_estimate(stack, yard, open_page):
    project = stack.client.post("/api/v1/projects/", json={"name": "Birch Lane", "items": [DECK]}).json()
    yard.get_by_label("File:").set_input_files({"name": "p.csv", "mimeType": "text/csv", "buffer": PRICES.encode()})
    yard.get_by_role("button", name="Import", exact=True).click()
    expect(yard.get_by_text("SKUs: 1 new")).to_be_visible()
    assert_sound(yard)

    dealer = open_page(viewport=PHONE)
    dealer.goto(f"/projects/{project['id']}/")
    dealer.get_by_role("link", name="Order list").click()
    expect(dealer.get_by_text("SKU L21012")).to_be_visible()
    expect(dealer.locator("main")).not_to_contain_text("$")

    yard.get_by_role("button", name="Show prices to visitors").click()
    expect(yard.get_by_role("button", name="Hide prices from visitors")).to_be_visible()
    dealer.get_by_label("Waste (%)").fill("0")
    dealer.get_by_role("button", name="Update").click()
    expect(dealer.locator(".total")).to_be_in_viewport()
    sticks = int(dealer.get_by_role("row").filter(has_text="L21012").get_by_role("cell").first.inner_text())
    expect(dealer.locator(".total")).to_have_text(f"Partial total ${sticks * 21.5:.2f}")
    assert_sound(dealer)

    dealer.get_by_role("link", name="Estimate").click()
    expect(dealer.get_by_role("button", name="Print")).to_be_visible()
    assert_sound(dealer)
    dealer.emulate_media(media="print")
    expect(dealer.get_by_role("button", name="Print")).to_be_hidden()
    expect(dealer.get_by_text("It has no tax or delivery.")).to_be_visible()
