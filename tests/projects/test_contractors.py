"""The contractor of a title block, which an account remembers."""

import pytest

from apps.accounts.contractors import contractor_of, remember_contractor
from apps.accounts.keys import create_key
from apps.projects.contractors import contractor_on
from apps.projects.models import Project
from tests.accounts.support import PASSWORD
from tests.projects.support import FENCE, add, stored

OURS = {"contractor": "Test Builders", "contractor_license": "BC-1234", "contractor_phone": "555-0100"}
THEIRS = {"contractor": "Other Fences", "contractor_license": "", "contractor_phone": "555-0111"}


def type_on(client, project, **typed):
    return client.post(f"/projects/{project.pk}/details/", {"version": project.version, **typed})


def sign_in(client, user):
    assert client.post("/account/sign-in/", {"username": user.username, "password": PASSWORD}).status_code == 302


@pytest.mark.parametrize(
    "begin",
    [
        lambda client: client.post("/projects/new/"),
        lambda client: add(client, FENCE),
        lambda client: add(client, FENCE, csrfmiddlewaretoken="of a page"),
    ],
)
def test_what_the_accounts_page_saves_fills_each_new_project(client, dealer, begin):
    client.force_login(dealer)
    assert 'value="BC-1234"' in client.post("/account/contractor/", OURS, follow=True).text
    begin(client)
    assert contractor_on(stored()) == OURS


def test_a_name_that_is_too_long_is_refused_and_kept_in_its_field(client, dealer):
    client.force_login(dealer)
    page = client.post("/account/contractor/", OURS | {"contractor": "x" * 121})
    assert (page.status_code, "x" * 121 in page.text, contractor_of(dealer)) == (400, True, {})


def test_a_keys_project_has_its_accounts_contractor_unless_it_names_another(client, dealer):
    remember_contractor(dealer, OURS)
    key = {"Authorization": f"Bearer {create_key(dealer, 'Quotes')[1]}"}
    for body, expected in (({}, OURS), ({"contractor": "Other Fences"}, THEIRS | {"contractor_phone": ""})):
        reply = client.post("/api/v1/projects/", body, content_type="application/json", headers=key).json()
        assert {name: reply[name] for name in OURS} == expected
    assert contractor_of(dealer) == OURS


def test_typing_them_on_a_project_is_remembered_whole(client, dealer):
    remember_contractor(dealer, OURS)
    client.force_login(dealer)
    client.post("/projects/new/")
    type_on(client, stored(), **THEIRS)
    assert contractor_of(dealer) == {"contractor": "Other Fences", "contractor_phone": "555-0111"}


def test_other_work_on_a_project_does_not_make_its_contractor_the_accounts(client, dealer):
    remember_contractor(dealer, OURS)
    client.force_login(dealer)
    type_on(client, Project.objects.create(owner=dealer, **THEIRS), name="Yard", **THEIRS)
    type_on(client, Project.objects.create(**THEIRS), contractor_phone="555-0112")
    assert stored().contractor_phone == "555-0112"
    assert contractor_of(dealer) == OURS


def test_signing_in_fills_only_the_blank_projects(client, dealer):
    remember_contractor(dealer, OURS)
    client.post("/projects/new/")
    blank = stored()
    client.post("/projects/new/")
    type_on(client, named := stored(), **THEIRS)
    sign_in(client, dealer)
    for each in (blank, named):
        each.refresh_from_db()
    assert (contractor_on(blank), blank.owner, blank.version) == (OURS, dealer, 2)
    assert (named.contractor, named.contractor_license, contractor_of(dealer)) == ("Other Fences", "", OURS)


def test_an_account_that_has_none_takes_what_was_typed_before_signing_in(client, dealer):
    client.post("/projects/new/")
    type_on(client, stored(), **OURS)
    sign_in(client, dealer)
    assert contractor_of(dealer) == OURS
