"""A license that release 6e5b3dc stored keeps its seals, and enrolls a certificate at its next one."""

import json

import pytest

from tests.released.databases import ReleasedSite
from tests.reports.support import ENGINEER

SEAL_ANOTHER = """
import json
from django_otp.plugins.otp_totp.models import TOTPDevice
from apps.accounts import confirmation, licences
from apps.accounts.models import Licence
from apps.reports import queue, reviews, sealing
from apps.reports.issuing import Requester, request_report
from tests.reports.signers import SIGNER, sign
from tests.reports.support import order

licence = Licence.objects.get()
engineer = licence.user
facts = {"enrolled": licence.certificate_sha256, "obstacles": licences.account_obstacles(engineer)}
facts["keeps_mail_limits"] = confirmation.predates_confirmation(engineer)
confirmation.confirm_email(engineer)
TOTPDevice.objects.create(user=engineer)
report = request_report(order(detail="summary"), Requester())
queue.finish(report, b"%PDF")
report.refresh_from_db()
reviews.ask_for_review(report, None)
copy = sealing.prepare_copy(report, engineer, [point.key for point in reviews.open_points(report)])
sealing.seal_with_signed_copy(report, engineer, sign(bytes(copy.content)))
licence.refresh_from_db()
print(json.dumps([facts, licence.certificate_sha256 == SIGNER.sha256, licence.seals.filter(withdrawn_at=None).count()]))
"""


@pytest.mark.slow
def test_an_old_seal_stands_through_the_next_seal_and_its_reports_deletion():
    with ReleasedSite("6e5b3dc", embedded=True) as site:
        site.manage("prepare")
        before, is_enrolled, seals = json.loads(site.python(SEAL_ANOTHER))
        obstacles = ["Confirm your email address.", "Set up an authenticator app."]
        assert before == {"enrolled": "", "obstacles": obstacles, "keeps_mail_limits": True}
        assert (is_enrolled, seals) == (True, 2)

        site.add_web()
        old, key = site.facts["reports"]["sealed"], {"Authorization": f"Bearer {site.facts['key']}"}
        pages = [site.client.get(f"/verify/{old['number']}/1/").text]
        assert site.client.delete(f"/api/v1/reports/{old['id']}/", headers=key).status_code == 204
        pages.append(site.client.get(f"/verify/{old['number']}/1/").text)
    for page in pages:
        for words in ("<strong>Sealed</strong>", ENGINEER, old["sha256"], "certificate was not checked"):
            assert words in page
    assert ["Test deck, reviewed" in page for page in pages] == [True, False]
