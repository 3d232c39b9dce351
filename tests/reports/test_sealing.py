"""Who may seal, what can be sealed, and what a seal records. `test_sealing_pages.py` goes through both routes."""

import pytest
from django.contrib.auth.models import User
from django_otp.plugins.otp_totp.models import TOTPDevice

from apps.accounts.models import Licence
from apps.products.models import Product
from apps.reports import reviews, sealing
from apps.reports.errors import NotAllowed, Refused
from apps.reports.models import Report, Seal
from apps.reports.pdf.typesetter import SignatureError, TypesettingError
from tests.reports.signers import ISSUER, SIGNER, identity, rsa_key, sign, timestamp_authority
from tests.reports.support import BOARD, DIVIDER, ENGINEER, FAILING, PASSWORD, RAIL, UNRATED

pytestmark = pytest.mark.usefixtures("quick_signing")

KEY = SIGNER.pkcs12()
GUARD_ONLY = {"product": "trex-transcend-glass-rail", "inputs": {"height": "42 in", "spacing": "6 ft"}}


def by_key(report, user, signer=SIGNER, acknowledged=()):
    return sealing.seal_with_key(report, user, acknowledged, KEY if signer is SIGNER else signer.pkcs12(), PASSWORD)


def by_upload(report, user, signer=SIGNER, acknowledged=()):
    copy = sealing.prepare_copy(report, user, acknowledged)
    return sealing.seal_with_signed_copy(report, user, sign(bytes(copy.content), signer))


either_route = pytest.mark.parametrize("route", [by_key, by_upload])


def assert_refused(report, user, error, reason, routes=(by_key, by_upload), **options):
    before = Report.objects.count(), Seal.objects.count()
    for route in routes:
        logged = report.events.filter(kind="refused", actor=user).count()
        with pytest.raises(error, match=reason):
            route(report, user, **options)
        assert report.events.filter(kind="refused", actor=user).count() == logged + 1
    assert (Report.objects.count(), Seal.objects.count()) == before


def test_a_seal_keeps_the_license_as_it_stood(client, marked_issued, seal):
    sealed = seal(marked_issued())
    Licence.objects.update(engineer_name="Renamed Engineer", number="1")
    assert client.get(f"/api/v1/reports/{sealed.pk}/").json()["seal"]["engineer_name"] == ENGINEER


def test_a_license_holds_on_its_last_day_and_no_longer(waiting, licensed):
    assert_refused(waiting(), licensed("lapsed", days=-1, number="1"), NotAllowed, "unexpired license")
    assert by_key(waiting(), licensed("last-day", days=0)).is_sealed


def test_sealing_needs_a_confirmed_address_and_an_authenticator(waiting, engineer):
    report = waiting()
    TOTPDevice.objects.all().delete()
    assert_refused(report, engineer, NotAllowed, "yet. Set up an authenticator app")
    TOTPDevice.objects.create(user=engineer)
    engineer.email = "changed@example.com"
    engineer.save()
    assert_refused(report, engineer, NotAllowed, "yet. Confirm your email address")


@pytest.mark.parametrize(("item", "reason"), [(FAILING, "Item 2, .* fails"), (UNRATED, "Item 2, .* is not rated")])
def test_a_failing_or_unrated_item_cannot_be_sealed(waiting, engineer, item, reason):
    assert_refused(waiting(BOARD, item), engineer, Refused, reason)


def test_each_open_point_must_be_acknowledged(waiting, engineer):
    report = waiting(RAIL, DIVIDER, DIVIDER)
    keys = [point.key for point in reviews.open_points(report)]
    assert len(set(keys)) == len(keys) > 1
    for missed in keys:
        assert_refused(report, engineer, Refused, "Acknowledge", acknowledged=set(keys) - {missed})


def test_a_report_on_superseded_data_cannot_be_sealed(waiting, engineer):
    report, product = waiting(), Product.objects.get(slug=BOARD["product"])
    product.data["rating"] = "22 in"
    product.save()
    assert_refused(report, engineer, Refused, "have changed")


def test_a_report_must_be_waiting_and_the_latest(marked_issued, waiting, queued, engineer):
    assert_refused(marked_issued(), engineer, Refused, "not waiting")
    report = waiting()
    queued(revises=str(report.pk))
    assert_refused(report, engineer, Refused, "Revision 1 has replaced")
    assert not reviews.queue_for(engineer)


def test_guard_loads_only_must_be_acknowledged(waiting, engineer):
    report = waiting(GUARD_ONLY)
    keys = {point.title: point.key for point in reviews.open_points(report)}
    others = [key for title, key in keys.items() if title != "Guard loads only"]
    assert_refused(report, engineer, Refused, "first: Guard loads only.", acknowledged=others)
    sealed = by_upload(report, engineer, acknowledged=keys.values())
    assert sealed.events.filter(kind="acknowledged", detail__endswith="Guard loads only").exists()


def test_a_report_is_sealed_once(marked_issued, seal, engineer):
    report = marked_issued()
    sealed = seal(report)
    assert_refused(report, engineer, Refused, "Revision 1 has replaced")
    assert_refused(sealed, engineer, Refused, "already sealed")


@pytest.mark.parametrize("change", ["license removed", "name changed", "revised", "returned"])
def test_what_changes_during_signing_stops_the_seal(waiting, queued, engineer, monkeypatch, change):
    report, make_pdf = waiting(), sealing.make_signed_pdf
    meanwhile = {
        "license removed": lambda: Licence.objects.update(state="WI"),
        "name changed": lambda: Licence.objects.update(engineer_name="Other Engineer"),
        "revised": lambda: queued(revises=str(report.pk)),
        "returned": lambda: reviews.return_report(report, engineer, "On second thoughts."),
    }[change]
    monkeypatch.setattr(sealing, "make_signed_pdf", lambda *arguments: (make_pdf(*arguments), meanwhile())[0])
    with pytest.raises(Refused):
        by_key(report, engineer)
    assert not Seal.objects.exists()
    assert Licence.objects.get().certificate_sha256 == ""


@pytest.mark.parametrize(
    ("key", "password", "reason"),
    [
        (KEY, "wrong", "Check its password"),
        (b"not a key", PASSWORD, "cannot be opened"),
        (SIGNER.pkcs12(with_key=False), PASSWORD, "private key"),
        (identity(key=rsa_key(1024)).pkcs12(), PASSWORD, "too weak"),
    ],
    ids=["password", "junk", "keyless", "weak"],
)
def test_a_key_file_that_cannot_sign_is_refused_with_the_reason(waiting, engineer, key, password, reason):
    with pytest.raises(SignatureError, match=reason):
        sealing.seal_with_key(waiting(), engineer, [], key, password)


def test_initials_titles_and_accents_do_not_keep_an_engineer_from_their_certificate(waiting, licensed):
    engineer = licensed("accented", name="Tést Q. Engineer, P.E.")
    assert by_key(waiting(), engineer, identity("ENGINEER, TEST")).is_sealed


@either_route
def test_the_first_seal_ties_the_license_to_its_certificate(waiting, engineer, route):
    sealed = route(waiting(), engineer)
    assert Licence.objects.get().certificate_sha256 == sealed.seal.certificate_sha256 == SIGNER.sha256
    assert_refused(waiting(), engineer, SignatureError, "your license is tied to", signer=identity(issuer=ISSUER))
    assert route(waiting(), engineer).is_sealed
    news = list(engineer.account_events.values_list("text", flat=True))
    assert sum(SIGNER.sha256 in text for text in news) == 1
    assert sum("was sealed in your name" in text for text in news) == 2


def test_with_roots_only_a_certificate_that_leads_to_one_seals(client, waiting, engineer, roots):
    report = waiting()
    assert_refused(report, engineer, SignatureError, "does not lead to an authority", signer=identity())
    page = client.get(by_key(report, engineer).verification_url).text
    assert 'class="note ok"><strong>Sealed' in page
    assert "Common Name: Test Root" in page


def test_without_roots_every_page_says_that_the_issuer_was_not_checked(client, waiting, engineer):
    sealed = by_key(waiting(), engineer, identity(issuer=identity("A Famous Authority", is_authority=True)))
    for url in (sealed.verification_url, sealed.private_url):
        page = client.get(url).text
        assert "certificate was not checked" in page
        assert "note ok" not in page
    assert "The certificate claims “Common Name: A Famous Authority”" in client.get(sealed.verification_url).text
    assert client.get(f"/api/v1/reports/{sealed.pk}/").json()["seal"]["trusted_root"] == ""


@pytest.mark.parametrize("reply", [b"", b"<html>", bytes.fromhex("30053003020102")], ids=["none", "junk", "rejection"])
def test_nothing_is_sealed_if_the_timestamp_authority_gives_no_timestamp(waiting, engineer, settings, reply):
    report = waiting()
    with timestamp_authority(lambda query: reply) as settings.SPANWISE_TIMESTAMP_URL:
        assert_refused(report, engineer, TypesettingError, "timestamp authority", routes=[by_key])
    assert_refused(report, engineer, TypesettingError, "timestamp authority", routes=[by_key])  # It has stopped.


def test_the_project_ships_no_engineer(catalog):
    assert not (Licence.objects.exists() or User.objects.exists())
