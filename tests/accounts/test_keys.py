import hashlib
import io
import re

import pytest
from django.contrib.auth.models import User
from django.contrib.sessions.models import Session
from django.core.management import CommandError, call_command

from apps.accounts.keys import create_key
from apps.accounts.models import ApiKey
from tests.support.problems import problem_of

SECRET = re.compile(r"spw_[0-9a-f]{64}")


def ping(client, secret):
    return client.get("/api/v1/ping/", headers={"Authorization": f"Bearer {secret}"})


def test_a_key_is_shown_once_and_only_its_hash_is_kept(client, dealer):
    client.force_login(dealer)
    made = client.post("/account/", {"name": "Quoting tool"})
    (secret,) = SECRET.findall(made.text)
    assert "no-store" in made["Cache-Control"]
    assert ping(client, secret).status_code == 200

    later = client.get("/account/").text
    assert secret[:12] in later
    assert ApiKey.objects.get().digest == hashlib.sha256(secret.encode()).hexdigest()
    kept = [later, ApiKey.objects.values().get(), client.cookies, [s.get_decoded() for s in Session.objects.all()]]
    assert secret[12:] not in str(kept)


def test_a_revoked_key_stops_working_at_once_and_others_go_on(client, dealer):
    (key, secret), (_, other) = create_key(dealer, "Old"), create_key(dealer, "New")
    assert ping(client, secret).status_code == 200
    client.force_login(dealer)
    client.post(f"/account/keys/{key.pk}/revoke/")
    assert "revoked" in problem_of(ping(client, secret), 401)["detail"]
    assert ping(client, other).status_code == 200


def test_a_key_is_revoked_only_by_its_owner_and_only_by_post(client, dealer):
    key, secret = create_key(dealer, "Quoting tool")
    address = f"/account/keys/{key.pk}/revoke/"
    assert client.post(address).url.startswith("/account/sign-in/")
    client.force_login(User.objects.create_user("stranger"))
    client.post(address)
    assert key.prefix not in client.get("/account/").text
    client.force_login(dealer)
    assert client.get(address)["Location"] == "/account/"
    assert client.post(f"/account/keys/{10**30}/revoke/").status_code == 302
    assert ping(client, secret).status_code == 200


def test_staff_can_revoke_a_key_but_not_make_one(admin_client, dealer):
    key, secret = create_key(dealer, "Quoting tool")
    assert key.digest not in admin_client.get(f"/admin/accounts/apikey/{key.pk}/change/").text
    assert admin_client.get("/admin/accounts/apikey/add/").status_code == 403
    admin_client.post("/admin/accounts/apikey/", {"action": "revoke", "_selected_action": key.pk})
    assert ping(admin_client, secret).status_code == 401


def test_a_closed_account_takes_its_keys_with_it(client, dealer):
    _, secret = create_key(dealer, "Quoting tool")
    User.objects.update(is_active=False)
    assert "closed" in problem_of(ping(client, secret), 401)["detail"]


@pytest.mark.parametrize("header", ["Bearer spw_wrong", "Bearer", "Bearer \xff\x00", "Basic YTpi", "spw_alone"])
def test_a_bad_key_is_refused_rather_than_taken_for_no_key(client, db, header):
    response = client.get("/api/v1/ping/", HTTP_AUTHORIZATION=header)
    problem_of(response, 401)
    assert response["WWW-Authenticate"] == "Bearer"


def test_the_stored_hash_is_not_itself_a_key(client, dealer):
    key, _ = create_key(dealer, "Quoting tool")
    assert [ping(client, part).status_code for part in (key.digest, key.prefix)] == [401, 401]


@pytest.mark.parametrize("name", ["", " ", "x" * 81, "a\x00b"])
def test_a_bad_name_makes_no_key(client, dealer, name):
    client.force_login(dealer)
    assert "errorlist" in client.post("/account/", {"name": name}).text
    assert not ApiKey.objects.exists()


def test_a_name_stays_text(client, dealer):
    client.force_login(dealer)
    page = client.post("/account/", {"name": '"><b>tool</b>'}).text
    assert "&lt;b&gt;tool" in page and "<b>tool" not in page


def test_the_command_prints_a_working_key(client, dealer):
    printed = io.StringIO()
    call_command("create_api_key", dealer.username, stdout=printed)
    assert ping(client, printed.getvalue().strip()).status_code == 200
    with pytest.raises(CommandError, match="no active account named 'nobody'"):
        call_command("create_api_key", "nobody")
    with pytest.raises(CommandError, match=r"--name: .* 80 characters"):
        call_command("create_api_key", dealer.username, name="x" * 81)
