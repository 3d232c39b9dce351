from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.db import transaction
from django.utils import timezone
from django_otp.plugins.otp_totp.models import TOTPDevice

from apps.accounts.confirmation import confirm_email
from apps.accounts.models import Licence
from apps.reports import queue, reviews, sealing
from apps.reports.documents import document_for
from apps.reports.issuing import Requester, request_report
from apps.reports.models import Report
from apps.reports.pdf import examining, signature_field, signing, typesetter
from tests.reports.signers import ROOT, SIGNER
from tests.reports.support import ENGINEER, PASSWORD, order


@pytest.fixture
def queued(catalog):
    def make(*items, account=None, **options):
        return request_report(order(*items, **options), Requester(account))

    return make


@pytest.fixture
def issued(queued):
    """Typeset by the worker's own code."""

    def make(*items, **options):
        report = queued(*items, **options)
        queue.run(report.pk)
        report.refresh_from_db()
        assert report.status == "done", report.error
        return report

    return make


@pytest.fixture
def marked_issued(queued):
    """Issued without typesetting, for tests that never open the file."""

    def make(*items, **options):
        report = queued(*items, **options)
        queue.finish(report, f"%PDF {report}".encode())
        report.refresh_from_db()
        return report

    return make


@pytest.fixture
def licensed(db):
    def make(username, name=ENGINEER, state="MN", days=30, number="PE-48213", **fields):
        user = User.objects.create_user(username, f"{username}@example.com")
        confirm_email(user)
        TOTPDevice.objects.create(user=user)
        expiry = timezone.localdate() + timedelta(days=days)
        Licence.objects.create(user=user, engineer_name=name, state=state, number=number, expires_on=expiry, **fields)
        return user

    return make


@pytest.fixture
def engineer(licensed):
    return licensed("reviewer")


@pytest.fixture
def seal(engineer):
    def sign(report):
        reviews.ask_for_review(report, report.owner)
        points = [point.key for point in reviews.open_points(report)]
        return sealing.seal_with_key(report, engineer, points, SIGNER.pkcs12(), PASSWORD)

    return sign


@pytest.fixture(scope="session")
def typeset_once():
    return {}


@pytest.fixture
def unsigned_copy(request, db, typeset_once):
    """A real copy for an engineer to sign, typeset once for the whole run."""
    if not typeset_once:
        marked_issued = request.getfixturevalue("marked_issued")
        with transaction.atomic():
            licence = Licence(engineer_name=ENGINEER, state="MN", number="PE-48213", expires_on=timezone.localdate())
            document = document_for(marked_issued(detail="summary"), licence)
            transaction.set_rollback(True)
        typeset_once["copy"] = signature_field.typeset_with_field(document)
    return typeset_once["copy"]


@pytest.fixture
def quick_signing(catalog, unsigned_copy, monkeypatch):
    """Signatures are made and examined as ever, but in this process, and always on `unsigned_copy`."""

    def examine(original, signed, rules):
        return typesetter.Pdf(signed, examining.examine_signature(original, signed, rules))

    monkeypatch.setattr(signing, "typeset_with_field", lambda document: unsigned_copy)
    monkeypatch.setattr(sealing, "make_pdf", lambda document: typesetter.Pdf(unsigned_copy))
    monkeypatch.setattr(sealing, "make_signed_pdf", signing.typeset_and_sign)
    monkeypatch.setattr(sealing, "examine_signed_pdf", examine)


@pytest.fixture
def roots(settings, tmp_path):
    """The operator trusts the tests' root certificate."""
    settings.SPANWISE_SIGNING_ROOTS = str(tmp_path / "roots.pem")
    (tmp_path / "roots.pem").write_bytes(ROOT.pem)
    return settings.SPANWISE_SIGNING_ROOTS


@pytest.fixture
def waiting(marked_issued):
    """A report in the engineers' queue."""

    def make(*items, **options):
        report = marked_issued(*items, **options)
        # Not by ask_for_review, which would stop some of these before the rule under test.
        Report.objects.filter(pk=report.pk).update(review="requested")
        return Report.objects.get(pk=report.pk)

    return make


@pytest.fixture
def contractor(db):
    return User.objects.create_user("contractor")
