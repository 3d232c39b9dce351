"""Who is told what about a report."""

import pytest
from django.contrib.auth.models import User
from django.db import transaction

from apps.accounts.closing import close_account
from apps.notifications.webhooks import endpoints, outbox
from apps.notifications.webhooks.models import Delivery, Endpoint
from apps.projects.models import Project
from apps.reports import queue, reviews
from apps.reports.deletion import delete_report, delete_work_of
from apps.reports.models import Report
from apps.reports.withdrawal import withdraw_seal
from tests.notifications.webhooks.support import send_after_the_wait, send_due
from tests.reports.support import BOARD, ENGINEER, given

slow = pytest.mark.slow


@pytest.fixture
def heard(receiver):
    """The payloads that an endpoint has been sent since it was last asked."""

    def since(endpoint):
        receiver.received.clear()
        send_due()
        own = {str(key) for key in endpoint.deliveries.values_list("pk", flat=True)}
        return [request.verified(endpoint.secret) for request in receiver.received if request.id in own]

    return since


@pytest.fixture
def project_report(catalog):
    """Makes a project with one client, and issues the report that another asks for."""

    def make(maker, asker):
        job = {"site": {"snow_load": "300 psf"}, "items": [given(BOARD, snow_load=None)]}
        body = {"name": "Lakeside deck", "state": "MN", "external_id": "quote-17", **job}
        project = maker.post("/api/v1/projects/", body, "application/json").json()
        asked = asker.post(f"/api/v1/projects/{project['id']}/report/", {"version": 1}, "application/json")
        queue.finish(report := Report.objects.get(pk=asked.json()["id"]), b"%PDF")
        report.refresh_from_db()
        return report

    return make


def test_a_report_that_fails_and_is_then_made(endpoint, dealer, queued, heard, api):
    report = queued(account=dealer)
    assert heard(endpoint) == []
    queue.release(queue.claim(report.pk), "No room.", may_pass=False)
    queue.retry(report, dealer)
    queue.finish(report, b"%PDF")
    failed, issued = heard(endpoint)
    assert (failed["type"], issued["type"]) == ("report.failed", "report.issued")
    url = f"http://127.0.0.1:8000/api/v1/reports/{report.pk}/"
    told = {"id": str(report.pk), "number": report.number, "revision": 0, "reviewed_id": None, "url": url}
    assert failed["data"] == issued["data"] == {"report": told}
    assert api.get(url).json()["status"] == "done"


def test_only_accounts_with_a_part_are_told_and_only_of_what_they_chose(listen, dealer, engineer, marked_issued):
    everything, returns = listen(dealer), listen(dealer, events=["report.returned"])
    listen(engineer), listen(User.objects.create_user("stranger", is_staff=True))
    marked_issued()
    reviews.ask_for_review(report := marked_issued(account=dealer), dealer)
    reviews.return_report(report, engineer, "Show the ledger.")
    assert {(each.endpoint, each.type) for each in Delivery.objects.all()} == {
        (everything, "report.issued"),
        (everything, "report.returned"),
        (returns, "report.returned"),
    }


def test_an_act_that_is_rolled_back_is_not_told(endpoint, dealer, queued, heard):
    report = queued(account=dealer)
    with transaction.atomic():
        queue.finish(report, b"%PDF")
        assert Delivery.objects.exists()
        transaction.set_rollback(True)
    assert heard(endpoint) == []


def test_nothing_is_queued_for_an_endpoint_that_is_off(endpoint, dealer, marked_issued):
    endpoints.switch_off(Endpoint.objects.all(), Endpoint.Off.GONE)
    marked_issued(account=dealer)
    assert not Delivery.objects.exists()


def test_a_projects_owner_and_whoever_asked_for_its_report_both_learn_the_project(
    listen, api_of, api, dealer, project_report
):
    builder = User.objects.create_user("builder")
    listen(dealer), listen(builder)
    report = project_report(api, api_of(builder))
    project = {"id": str(report.project_id), "external_id": "quote-17"}
    assert [each.data["project"] for each in Delivery.objects.all()] == [project, project]


def test_a_reports_link_alone_does_not_earn_its_projects(endpoint, client, dealer, engineer, project_report, heard):
    reviews.ask_for_review(report := project_report(client, client), dealer)
    reviews.return_report(report, engineer, "Show the ledger.")
    (returned,) = heard(endpoint)
    assert returned["data"].keys() == {"report"}


def test_a_project_that_is_deleted_during_typesetting_is_not_named(endpoint, dealer, queued, heard):
    report = queued(account=dealer)
    report.project = Project.objects.create(owner=dealer)
    report.save()
    Project.objects.all().delete()
    queue.finish(report, b"%PDF")
    assert heard(endpoint)[0]["data"].keys() == {"report"}


@slow
def test_a_seal_leads_back_to_what_was_asked_for_and_names_nobody(
    endpoint, api, project_report, quick_signing, seal, heard
):
    sealed = seal(report := project_report(api, api))
    _, told = heard(endpoint)
    about = told["data"]["report"]
    assert (told["type"], about["id"], about["reviewed_id"]) == ("report.sealed", str(sealed.pk), str(report.pk))
    assert told["data"]["project"] == {"id": str(report.project_id), "external_id": "quote-17"}
    assert ENGINEER not in str(told) and sealed.seal.licence_number not in str(told)


@slow
@pytest.mark.parametrize("answer", [204, 500])
def test_a_withdrawn_seal_is_never_told_of_as_sealed_again(
    listen, dealer, engineer, receiver, marked_issued, quick_signing, seal, api, answer
):
    endpoint = listen(dealer, events=["report.sealed", "report.seal_withdrawn"])
    receiver.answers.extend([answer, answer])
    sealed, standing = (seal(marked_issued(account=dealer)) for _ in range(2))
    send_due()
    receiver.received.clear()
    withdraw_seal(sealed, engineer, "The wrong site.")
    outbox.send_again(Delivery.objects.get(topic=standing.number))
    send_after_the_wait()
    told = [request.verified(endpoint.secret) for request in receiver.received]
    assert {(each["type"], each["data"]["report"]["id"]) for each in told} == {
        ("report.seal_withdrawn", str(sealed.pk)),
        ("report.sealed", str(standing.pk)),
    }
    canceled = Delivery.objects.get(topic=sealed.number, type="report.sealed")
    path = f"/api/v1/webhooks/{endpoint.pk}/deliveries/{canceled.pk}/"
    assert api.post(f"{path}resend/").status_code == 409
    assert [api.get(path).json()[name] for name in ("status", "payload")] == ["canceled", None]


@slow
def test_a_deleted_report_leaves_no_delivery_and_its_new_link_is_told_to_nobody(
    endpoint, dealer, engineer, marked_issued, quick_signing, seal
):
    other, sealed = marked_issued(account=dealer), seal(marked_issued(account=dealer))
    delete_report(sealed, dealer)
    withdraw_seal(Report.objects.get(number=sealed.number), engineer, "The wrong site.")
    assert [each.topic for each in Delivery.objects.all()] == [other.number]


@pytest.mark.parametrize("is_in_a_log", [False, True])
def test_closing_an_account_deletes_its_webhooks(endpoint, dealer, engineer, marked_issued, is_in_a_log):
    outbox.send_test(endpoint)
    if is_in_a_log:
        reviews.ask_for_review(marked_issued(), dealer)
    delete_work_of(dealer)
    close_account(dealer)
    assert User.objects.filter(username__startswith="closed-").exists() == is_in_a_log
    assert not Endpoint.objects.exists() and not Delivery.objects.exists()
