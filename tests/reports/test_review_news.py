"""Telling people what happened to a report: by email, and on the pages that they come back to."""

import re
import uuid
from html import unescape

import pytest
from django.contrib.auth.models import User
from django.urls import URLPattern, get_resolver

from apps.accounts.confirmation import confirm_email
from apps.jobs.pages.site_memory import COOKIE
from apps.notifications.models import QueuedMail
from apps.projects.models import Project
from apps.reports import queue, reviews
from apps.reports.deletion import delete_work_of
from apps.reports.differences import changes_to_review, differences
from apps.reports.from_projects import report_on_project
from apps.reports.issuing import Requester
from apps.reports.withdrawal import withdraw_seal
from tests.reports.support import BOARD, LAYOUT, PLAN, RAIL, given
from tests.reports.test_permit_sets import LOT, STAIRS

pytestmark = pytest.mark.usefixtures("catalog")
slow = pytest.mark.slow


@pytest.fixture
def builder(db):
    user = User.objects.create_user("builder", "builder@example.com")
    confirm_email(user)
    return user


@pytest.fixture
def project(builder):
    return Project.objects.create(
        name="Lakeside", state="MN", owner=builder, items=[BOARD | {"id": "a", "question": "check", "own_site": True}]
    )


def next_revision(project, account=None, **options):
    report = report_on_project(
        project, {"version": project.version, "detail": "summary", **options}, Requester(account)
    )
    queue.finish(report, f"%PDF {report}".encode())
    report.refresh_from_db()
    return report


def sent_to(address):
    """The subjects since it was last asked."""
    mail = QueuedMail.objects.filter(recipient=address).order_by("pk")
    subjects = [row.subject.partition(", ")[2] for row in mail]
    mail.delete()
    return subjects


def returned(report, engineer, comment="Show the ledger."):
    reviews.ask_for_review(report, report.owner, "A note from the builder.")
    reviews.return_report(report, engineer, comment)


@slow
def test_a_confirmed_address_hears_of_every_review_of_every_revision(project, builder, engineer, seal, quick_signing):
    returned(next_revision(project, builder), engineer)
    assert sent_to(builder.email) == ["revision 0, has been returned with an engineer's comment"]
    sealed = seal(next_revision(project))  # A guest with the project's link made this one.
    assert sealed.private_url in QueuedMail.objects.get(recipient=builder.email).body
    assert sent_to(builder.email) == ["revision 2, has been sealed"]
    withdraw_seal(sealed, engineer, "The snow load was wrong.")
    assert "snow load" not in QueuedMail.objects.get(recipient=builder.email).body
    assert sent_to(builder.email) == ["revision 2, has had its seal withdrawn"]


def test_an_address_hears_once_and_only_while_it_is_confirmed(project, builder, engineer):
    report = next_revision(project, builder, email="Builder@example.com")
    QueuedMail.objects.all().delete()
    returned(report, engineer)
    assert QueuedMail.objects.filter(recipient__iexact=builder.email).count() == 1
    User.objects.filter(pk=builder.pk).update(email="someone-else@example.com")
    returned(next_revision(project, builder), engineer)
    assert sent_to("someone-else@example.com") == []


def test_whoever_asks_for_the_review_of_a_report_with_no_owner_hears(marked_issued, builder, engineer):
    reviews.ask_for_review(report := marked_issued(), builder)
    reviews.return_report(report, engineer, "Show the ledger.")
    assert len(sent_to(builder.email)) == 1


def test_closing_an_account_calls_off_its_emails(project, builder, engineer):
    returned(next_revision(project), engineer)
    delete_work_of(builder)
    assert sent_to(builder.email) == []


def test_the_states_engineers_are_told_once_and_see_the_count_on_every_page(client, marked_issued, licensed, builder):
    ours, others = licensed("ours"), [licensed("far", state="WI"), licensed("lapsed", days=-1, number="2"), builder]
    report = marked_issued(name="Words that a stranger typed")
    QueuedMail.objects.all().delete()
    for _ in range(2):
        reviews.ask_for_review(report, None, "More words of a stranger")
    mail = QueuedMail.objects.get()
    assert (mail.recipient, f"/review/{report.number}/0/" in mail.body) == (ours.email, True)
    assert "stranger" not in mail.body and str(report.pk) not in mail.body
    links = []
    for user in (ours, *others):
        client.force_login(user)
        links.append(re.findall(r'<a href="/review/">(Review[^<]*)', client.get("/verify/").text))
    assert links == [["Review (1"], ["Review"], [], []]


@slow
def test_the_review_page_has_the_earlier_remarks_and_the_changes(client, project, engineer, seal, quick_signing):
    returned(next_revision(project), engineer, "Show the <b>ledger</b>.")
    withdraw_seal(seal(next_revision(project)), engineer, "The snow load was wrong.")
    project.items[0]["inputs"] = {"snow_load": "250 psf", "spacing": "20 in"}
    next_revision(project)
    project.address = "12 Shore Road"
    reviews.ask_for_review(report := next_revision(project, change="Only the address"), report.owner)
    client.force_login(engineer)
    page = client.get(f"/review/{report.number}/4/").text
    said = ["The seal on revision 2 was withdrawn", "The snow load was wrong.", "An engineer returned revision 0"]
    said += ["Show the &lt;b&gt;ledger&lt;/b&gt;.", "A note from the builder.", "changed since revision 3"]
    said += ["Only the address", "changed since revision 2", "Snow load was “300 psf”, and is now “250 psf”"]
    places = [page.index(words) for words in said]
    assert places == sorted(places)
    [working] = re.findall(r'href="([^"]+)#engineer">item 1', page)
    assert "250" in working and "Works" in client.get(unescape(working)).text
    assert [len(found) for _, found in changes_to_review(report)] == [1, 3]


def test_differences_follow_an_item_that_moves_and_say_a_change_of_site_once(queued):
    windier = {"wind_speed": "105 mph"}
    longer = PLAN | {"sides": [{"length": "50 ft"}, *PLAN["sides"][1:]]}
    old = queued(BOARD, LAYOUT, PLAN, detail="summary")
    new = queued(given(longer, **windier), given(LAYOUT, **windier), RAIL, detail="summary", state="WI")
    found = [sentence for sentence in differences(old, new) if "ratio" not in sentence]
    sides = "ft; 80 ft (a gate of 4 ft at 10 ft); 45 ft”"
    assert found == [
        "State was “MN”, and is now “WI”.",
        "Items 1 and 2: Wind speed was “115 mph”, and is now “105 mph”.",
        f"Item 1: The plan was “45 {sides}, and is now “50 {sides}.",
        "Item 3, Trex Transcend glass rail, was added.",
        "What was item 1, Trex Select 2x6, was removed.",
    ]
    assert differences(old, old) == []


@slow
def test_a_project_shows_its_reports_real_state(client, project, engineer, seal, quick_signing):
    def state():
        pages = (client.get(address).text for address in (project.get_absolute_url(), project.view_url))
        own, shared = (page.split('id="report"')[1].split("<ul>")[0] for page in pages)
        assert "/reports/" not in shared
        return own

    report = next_revision(project)
    assert "as it stands, and is not sealed" in state()
    reviews.ask_for_review(report, report.owner)
    assert "and is waiting for an engineer" in state()
    reviews.return_report(report, engineer, "No.")
    assert "An engineer returned revision 0" in state() and "matches" not in state()
    sealed = seal(next_revision(project))
    assert "as it stands, and is sealed" in state()
    withdraw_seal(sealed, engineer, "A slip.")
    assert "has been withdrawn" in state() and "matches" not in state()
    Project.objects.update(name="Renamed")
    assert "has been withdrawn" in state() and "out of date" in state()


@slow
def test_the_list_has_one_row_for_a_report_and_deleting_names_its_seal(client, project, builder, seal, quick_signing):
    sealed = seal(next_revision(project, builder))
    client.force_login(builder)
    asked = client.get(f"{sealed.get_absolute_url()}delete/").text
    assert "The sealed PDF of revision 1 will be deleted." in asked
    latest = next_revision(project)
    page = client.get("/reports/").text
    assert re.findall(r'href="/reports/([0-9a-f-]{36})/"', page) == [str(latest.pk)]
    assert "Not sealed" in page and "Revision 1 is sealed, but has been replaced." in page
    assert client.post(f"{sealed.get_absolute_url()}delete/", {"revisions": "2"}).status_code == 409
    assert client.post(f"{sealed.get_absolute_url()}delete/", {"revisions": "3"}).status_code == 302
    assert "You have no reports yet." in client.get("/reports/").text


def test_what_was_deleted_says_so_and_stops_polling(client, project, builder, engineer):
    report, links = next_revision(project), [project.get_absolute_url(), project.view_url]
    client.force_login(builder)
    client.post(f"{report.get_absolute_url()}delete/")
    project.delete()
    polled = client.get(f"{report.get_absolute_url()}progress/")
    assert (polled.status_code, polled["HX-Refresh"]) == (404, "true")
    assert all("This project has been deleted" in client.get(link).text for link in links)
    assert "was not sealed and has been deleted" in client.get(report.verification_url).text
    client.force_login(engineer)
    for link in (report.get_absolute_url(), f"/review/{report.number}/0/"):
        assert "This report has been deleted" in client.get(link).text


def addresses(patterns, prefix="/"):
    for each in patterns:
        path = prefix + str(each.pattern)
        yield from [path] if isinstance(each, URLPattern) else addresses(each.url_patterns, path)


@slow
def test_no_address_of_a_page_takes_only_post(client, project, builder, engineer):
    reviews.ask_for_review(report := next_revision(project), builder)
    User.objects.filter(pk=engineer.pk).update(is_staff=True, is_superuser=True)
    client.force_login(engineer)
    ends = {}
    for pattern in addresses(get_resolver().url_patterns):
        if not pattern.startswith(("/api/", "/ready/")) and "(" not in pattern:
            key = (
                project.pk
                if pattern.startswith("/projects/")
                else report.pk
                if "/reports/" in pattern
                else uuid.uuid4()
            )
            path = re.sub("<uuid:[^>]+>", str(key), pattern).replace("<str:number>", report.number)
            reply = client.get(re.sub("<[^>]+>", "0", path), follow=True)
            ends[pattern] = reply.status_code, reply.request["PATH_INFO"]
    assert 405 not in {status for status, _ in ends.values()}
    assert ends["/review/<str:number>/<int:revision>/return/"] == (200, f"/review/{report.number}/0/")
    assert ends["/reports/<uuid:id>/review/"] == (200, report.get_absolute_url())
    assert (
        ends["/projects/<uuid:id>/report/"]
        == ends["/projects/<uuid:id>/items/<str:item>/"]
        == (200, project.get_absolute_url())
    )


def test_a_bad_option_is_refused_before_anything_is_asked(client, project, builder):
    reviews.ask_for_review(next_revision(project), builder)
    reply = client.post(f"{project.get_absolute_url()}report/", {"version": project.version, "email": "bob@yard"})
    assert (reply.status_code, "valid email" in reply.text) == (400, True)


@slow
def test_a_breach_and_the_need_for_an_engineer_follow_a_job_to_its_review(client, engineer):
    deck = given(STAIRS, wind_speed=None, exposure=None, snow_load=None, frost_depth=None)
    body = {
        "state": "MN",
        "site": {"snow_load": "50 psf"},
        "items": [deck],
        "site_plan": LOT | {"deck_rear_setback": "45 ft"},
    }
    project = Project.objects.get(
        pk=client.post("/api/v1/projects/", body, content_type="application/json").json()["id"]
    )
    reviews.ask_for_review(report := next_revision(project, detail="permit"), None)
    client.force_login(engineer)
    client.cookies[COOKIE] = "wind_speed=99+mph"
    assert "99 mph" in client.get("/verify/").text
    for address in (project.get_absolute_url(), project.view_url, report.private_url, f"/review/{report.number}/0/"):
        page = client.get(address).text
        assert ("needs an engineer" in page, "too close to the rear" in page, "99 mph" in page) == (True, True, False)
    order = client.get(f"{project.get_absolute_url()}order/").text
    assert "snow 50 psf" in order and "99 mph" not in order
    assert "This counts joints." in order and "own nails and screws are not listed" in order
