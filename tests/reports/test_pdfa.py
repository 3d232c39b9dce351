"""Every file that Spanwise hands out is the PDF/A that it claims to be, according to veraPDF."""

import json
import shutil
import subprocess

import pytest
from PIL import Image
from pyhanko.stamp import NoOpStampStyle

from apps.operator.logos import uploaded_logo
from apps.operator.models import SiteSettings
from apps.reports import reviews, sealing
from apps.reports.documents import document_for
from apps.reports.from_projects import report_on_project
from apps.reports.issuing import Requester
from apps.reports.pdf.examining import examine_signature
from apps.reports.pdf.typesetter import SignerRules, make_pdf
from tests.accounts.test_licences import picture
from tests.operator.support import DETAILS, upload
from tests.projects.site_plans import support as sites
from tests.reports.signers import ROOT, SIGNER, Pdfsig, identity, rsa_key, sign, timestamp_authority
from tests.reports.support import DECK, ENGINEER, PASSWORD, RAIL, Pdf
from tests.reports.test_permit_sets import LOT
from tests.reports.test_signed_files import edited, signature_box

pytestmark = pytest.mark.slow


@pytest.fixture
def broken_rules(tmp_path):
    """The clauses of ISO 19005-2 that each file breaks. Java is slow to start, so one run takes them all."""
    if not shutil.which("verapdf"):
        pytest.skip("veraPDF is not installed: verapdf is not on the path")

    def validate(**files):
        for name, content in files.items():
            (tmp_path / f"{name}.pdf").write_bytes(content)
        command = ["verapdf", "--format", "json", *(f"{name}.pdf" for name in files)]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=300)
        assert done.returncode in (0, 1), done.stderr
        broken = {}
        for job in json.loads(done.stdout)["report"]["jobs"]:
            [result] = job["validationResult"]
            # It takes the level from the file's own claim.
            assert result["profileName"] == "PDF/A-2a validation profile"
            name = (tmp_path / job["itemDetails"]["name"]).stem
            broken[name] = {rule["clause"] for rule in result["details"]["ruleSummaries"]}
            assert result["compliant"] == (not broken[name])
        return broken

    return validate


def test_a_report_its_copy_to_sign_and_its_sealed_files_pass(broken_rules, issued, licensed, settings, tmp_path):
    (logo := uploaded_logo(upload())).keep()
    SiteSettings.objects.create(pk=1, logo=logo, **DETAILS | {"color": "#5b2a86", "website": "https://example.com"})
    engineer = licensed("reviewer", seal_image=picture(300, "PNG"))
    first, second = issued(RAIL), issued(DECK, detail="permit", appendix=True, site_plan=LOT)
    for report in (first, second):
        reviews.ask_for_review(report, None)
    points = [point.key for report in (first, second) for point in reviews.open_points(report)]
    copy = bytes(sealing.prepare_copy(second, engineer, points).content)
    pdfsig, signer = Pdfsig(tmp_path), identity(issuer=ROOT, key=rsa_key())
    uploaded = sealing.seal_with_signed_copy(second, engineer, pdfsig.sign(copy, signer, "-sign", "Engineer"))
    with timestamp_authority() as settings.SPANWISE_TIMESTAMP_URL:
        signed_here = sealing.seal_with_key(first, engineer, points, signer.pkcs12(), PASSWORD)
    files = {
        "unsealed": first.file.content,
        "permit_set": second.file.content,
        "copy": copy,
        "signed_here": signed_here.file.content,
        "signed_by_pdfsig": uploaded.file.content,
        "signed_by_pyhanko": sign(copy, style=NoOpStampStyle()),
    }
    assert broken_rules(**files) == {name: set() for name in files}
    for name in ("signed_here", "signed_by_pdfsig"):
        pdfsig.assert_accepts(files[name])


def test_a_survey_has_a_sheet_of_its_own_and_leaves_the_set_pdfa(broken_rules, catalog, client):
    photo, files = sites.picture(Image.effect_noise((1200, 900), 60).convert("CMYK"), format="JPEG"), {}
    for name, survey in (("drawn", sites.picture()), ("photographed", photo)):
        project = sites.start(client, [sites.RUN])
        sites.upload(client, project, survey)
        report = report_on_project(project, {"version": project.version, "detail": "permit"}, Requester())
        pdf = Pdf(make_pdf(document_for(report)).content)
        assert [len(page.images) for page in pdf.reader.pages] == [0, 1, 0]
        assert "See the survey" in pdf.cover and "not to scale" in pdf.sheets[1]
        files[name] = pdf.content
    assert broken_rules(**files) == {name: set() for name in files}


def test_verapdf_finds_what_breaks_pdfa(broken_rules, unsigned_copy):
    with_unembedded_font = sign(unsigned_copy)
    assert broken_rules(
        update_on_the_last_line=edited(unsigned_copy.rstrip(), lambda writer: writer.update_root()),
        no_appearance=edited(unsigned_copy, lambda writer: signature_box(writer).pop("/AP")),
        stamp=with_unembedded_font,
    ) == {"update_on_the_last_line": {"6.1.9"}, "no_appearance": {"6.3.3"}, "stamp": {"6.2.11.4.1"}}
    # What an engineer's own program draws is no reason to refuse their signature.
    signature = examine_signature(unsigned_copy, with_unembedded_font, SignerRules(ENGINEER))
    assert signature.certificate_sha256 == SIGNER.sha256
