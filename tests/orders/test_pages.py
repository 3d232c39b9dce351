"""The order list on a project's pages, in its files and in the API."""

import csv
import io
import json
from decimal import Decimal

import pytest
from django.test import Client
from jsonschema import Draft202012Validator

from apps.accounts.closing import close_account
from apps.accounts.keys import create_key
from apps.catalog.cache import current_catalog
from apps.operator.models import SiteSettings
from apps.orders.models import OrderOptions, PriceSettings, Sku
from apps.orders.prices.reading import read_prices
from apps.orders.prices.storing import store_prices
from apps.projects.models import Project
from apps.reports.from_projects import has_changed_since
from apps.reports.models import Report
from apps.reports.staleness import superseded_data
from config.schema import SCHEMA
from tests.contract.test_schema import strict
from tests.orders.jobs import DECK
from tests.orders.support import FENCE, changed, project_of
from tests.orders.test_coverage import whole_yard

RAIL = {"product": "trex-transcend-glass-rail", "question": "layout", "inputs": {"height": "42 in", "length": "10 ft"}}


def api(project, query=""):
    return f"/api/v1/projects/{project.pk}/order/{query}"


def everywhere(project):
    links = f"/projects/{project.pk}/", f"/projects/view/{project.view_key}/"
    return [link + page for link in links for page in ("", "order/", "order.csv", "estimate/")]


def bags(client, project, query=""):
    return next(line for line in client.get(api(project, query)).json()["lines"] if line["part"] == "concrete-mix")


@pytest.mark.slow
def test_prices_are_hidden_from_visitors_until_staff_show_them(client, office, dealer, project, concrete):
    paths = [*everywhere(project), api(project), api(project, "?format=csv")]
    amount = f"{bags(client, project)['quantity'] * Decimal('7.37')}"
    signed_in = Client()
    signed_in.force_login(dealer)
    for path in paths:
        for visitor in (client, signed_in):
            reply = visitor.get(path, follow=True)
            assert reply.status_code == 200 and "no-store" in reply["Cache-Control"]
            assert not any(text in reply.text for text in ("7.37", amount, "$", "No price", "Partial")), path
    assert all(amount in office.get(path).text for path in everywhere(project))
    office.post("/staff/prices/visitors/", {"show": "yes"})
    assert all(amount in client.get(path).text for path in paths)
    office.post("/staff/prices/visitors/", {"show": "no"})
    assert client.get(api(project)).json()["total"] is None


def test_only_a_key_of_staffs_sees_hidden_prices(client, staff, dealer, project, concrete):
    def shown(user):
        reply = client.get(api(project), headers={"Authorization": f"Bearer {create_key(user, 'Counter')[1]}"}).json()
        return reply["prices_shown"], reply["total"] is not None, reply["total_is_partial"]

    assert (shown(staff), shown(dealer)) == ((True, True, True), (False, False, None))


def test_a_line_with_no_price_says_so_and_the_total_is_partial(office, project, concrete):
    PriceSettings.objects.create(shown_to_visitors=True)
    reply = office.get(api(project)).json()
    unpriced = [line for line in reply["lines"] if line["part"] != "concrete-mix"]
    assert {(line["price"], line["amount"]) for line in unpriced} == {(None, None)}
    assert reply["total"] == str(bags(office, project)["quantity"] * Decimal("7.37"))
    for path in everywhere(project):
        text = office.get(path).text
        assert "Partial total" in text and f"It leaves out {len(unpriced)} lines with no price." in text
        assert "0.00" not in text
    rows = list(csv.DictReader(io.StringIO(office.get(api(project, "?format=csv")).content.decode("utf-8-sig"))))
    assert [row["Amount"] for row in rows].count("No price") == len(unpriced)


@pytest.mark.slow
def test_the_reply_is_as_the_schema_says_and_its_total_is_the_sum_of_its_lines(client, catalog):
    Sku.objects.bulk_create(whole_yard())
    PriceSettings.objects.create(shown_to_visitors=True)
    reply = client.get(api(project_of(DECK, FENCE, units="si"))).json()
    components = strict(json.loads(SCHEMA.read_text())["components"])
    Draft202012Validator({"$ref": "#/components/schemas/OrderList", "components": components}).validate(reply)
    assert Decimal(reply["total"]) == Decimal("1.25") * sum(line["quantity"] for line in reply["lines"])
    assert (reply["total_is_partial"], reply["unpriced_lines"]) == (False, 0)


def test_verdicts_and_what_is_left_out_stay_with_the_list(office, catalog, concrete):
    crowded = changed(FENCE, wind_load="30 psf", footing_diameter="36 in", max_spacing="2 ft")
    project = project_of(RAIL, changed(FENCE, height="20 ft") | {"label": "=<b>Tall"}, crowded, FENCE)
    paths = [f"/projects/{project.pk}/{page}" for page in ("order/", "order.csv", "estimate/")]
    for path in [*paths, api(project)]:
        text = office.get(path).text
        assert "Guard loads only. Trex Transcend glass rail" in text and "has not been checked for wind." in text
        assert "Footings not designed. Wood privacy fence" in text and "still to be designed" in text
        assert "needs fixings for its posts" in text
        assert "Not included: Wood privacy fence" in text and "Tall), because it does not pass." in text
    assert "and 1 item of the project." in (text := office.get(paths[0]).text) and "<b>" not in text


def test_the_estimate_has_the_brand_the_date_and_no_tax(office, project, concrete):
    SiteSettings.objects.update_or_create(pk=1, defaults={"name": "Oak Yard", "phone": "555-0100"})
    page = office.get(f"/projects/{project.pk}/estimate/")
    assert all(text in page.text for text in ("Oak Yard", "555-0100", "Birch Lane", "It has no tax or delivery."))
    assert f"<dd>{page.context['date']}</dd>" in page.text


def test_the_read_only_link_leads_to_no_private_one(office, project, concrete):
    for path in everywhere(project)[4:]:
        assert str(project.pk) not in office.get(path).text
    assert office.post(f"/projects/{project.view_key}/order/options/", {"waste": 0}).status_code == 404


def test_the_waste_allowance_is_kept_and_a_query_overrides_it_once(client, project):
    needed = bags(client, project)["needed"]
    client.post(f"/projects/{project.pk}/order/options/", {"waste": "50"})
    assert bags(client, project, "?waste=0")["quantity"] == needed
    assert bags(client, project)["quantity"] == needed + (needed + 1) // 2
    for wrong in ("51", "-1", "2.5", "lots", "nan"):
        refused = client.post(f"/projects/{project.pk}/order/options/", {"waste": wrong})
        assert refused.status_code == 400 and "Give a whole number from 0 to 50." in refused.text
        assert list(client.get(api(project, f"?waste={wrong}")).json()["errors"]) == ["waste"]
    assert OrderOptions.objects.get().waste == 50


@pytest.mark.slow
def test_a_new_price_or_allowance_leaves_every_report_current(client, catalog):
    project = project_of(DECK, FENCE, name="Birch Lane", address="12 Birch Lane", state="MA")
    requested = client.post(f"/api/v1/projects/{project.pk}/report/", {"version": project.version}, "application/json")
    assert requested.status_code == 202, requested.text
    before = Project.objects.values().get(), current_catalog().token, current_catalog().version
    for price in (5, 6):
        store_prices(read_prices(f"Part,Price\nconcrete-mix,{price}\n".encode()))
    PriceSettings.objects.update(shown_to_visitors=True)
    client.post(f"/projects/{project.pk}/order/options/", {"waste": "25"})
    assert (bags(client, project)["price"], OrderOptions.objects.get().waste) == ("6.00", 25)
    assert (Project.objects.values().get(), current_catalog().token, current_catalog().version) == before
    report = Report.objects.get()
    assert superseded_data(report) == [] and not has_changed_since(Project.objects.get(), report)


def test_the_options_go_with_their_project_and_with_its_owner(client, dealer, project):
    owned = project_of(FENCE, owner=dealer)
    for each in (project, owned):
        client.post(f"/projects/{each.pk}/order/options/", {"waste": "5"})
    assert client.delete(f"/api/v1/projects/{project.pk}/").status_code == 204
    assert [each.pk for each in OrderOptions.objects.all()] == [owned.pk]
    close_account(dealer)
    assert not OrderOptions.objects.exists()
    assert {client.get(path).status_code for path in (api(project), *everywhere(project))} == {404}


def test_each_item_counts_as_a_look_up(client, catalog, rate_limits):
    project = project_of(FENCE, FENCE, FENCE)
    rate_limits(lookups=4)
    assert [client.get(api(project)).status_code for _ in range(2)] == [200, 429]
    assert client.get(f"/projects/{project.pk}/order/").status_code == 429


def test_saving_the_options_counts_as_a_change(client, project, rate_limits):
    rate_limits(saves=1)
    save = f"/projects/{project.pk}/order/options/"
    assert [client.post(save, {"waste": 5}).status_code for _ in range(2)] == [302, 429]


def test_an_empty_project_has_nothing_to_order(client, catalog):
    project = project_of()
    assert "There is nothing to order yet." in client.get(f"/projects/{project.pk}/estimate/", follow=True).text
    assert client.get(api(project)).json()["lines"] == []
