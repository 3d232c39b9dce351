"""What the template is given: a report's snapshot, and the facts of this issue of it."""

from contextlib import suppress
from typing import Any

from django.conf import settings

from apps.accounts.models import Licence, SealWording
from apps.accounts.seal_images import without_margins
from apps.common import wording
from apps.common.pictures import picture_as_svg, qr_code, scan_as_svg
from apps.operator.brand import Brand, current_brand
from apps.operator.logos import default_logo, logo_svg
from apps.reports.models import Report
from apps.reports.pdf.glyphs import all_printable
from apps.reports.pdf.typesetter import TypesettingError


def document_for(report: Report, licence: Licence | None = None, *, signed_here: bool = False) -> dict[str, Any]:
    """The typesetter's input. With a license it has that seal block, and `signed_here` if Spanwise will sign it."""
    assert report.snapshot is not None, "A deleted report is never typeset."
    # A report from before these were frozen has what the settings give, as it always had.
    issuer = _printed(Brand(settings.SPANWISE_COMPANY_NAME)) | report.snapshot.issuer
    logo = issuer.pop("logo", None)
    earlier = report.revisions().filter(revision__lt=report.revision)
    issue = {
        "number": report.number,
        "revision": report.revision,
        "made_at": report.created_at.isoformat(),
        "date": wording.date(report.created_at),
        **issuer,
        "verification_url": report.verification_url,
        "revisions": [_history_row(row) for row in (*earlier, report)],
        "seal": licence and seal_block(licence) | {"signed_here": signed_here},
    }
    pictures = {
        "logo": company_logo() if logo is None else logo_svg(logo) if logo else None,
        "seal": picture_as_svg(bytes(licence.seal_image), without_margins) if licence and licence.seal_image else None,
        "qr": qr_code(report.verification_url),
        "survey": scan_as_svg(survey) if report.order.get("detail") == "permit" and (survey := report.survey) else None,
    }
    return {"package": report.snapshot.content, "issue": all_printable(issue), "pictures": pictures}


def freeze_issuer() -> dict[str, Any]:
    """The operator's name, contact details, colors and logo as they are now, for a snapshot to keep."""
    brand = current_brand()
    with suppress(OSError, ValueError):
        if (default := default_logo()) and default.digest == brand.logo:
            default.keep()
    # A logo that cannot be read is left for the worker, which fails the report with the reason until it is mended.
    is_unreadable = settings.SPANWISE_COMPANY_LOGO and not brand.logo
    return _printed(brand) | ({} if is_unreadable else {"logo": brand.logo})


def _printed(brand: Brand) -> dict[str, Any]:
    palette = brand.palette
    return {
        "company": brand.name,
        "contacts": [text for text, _ in brand.contacts],
        "letterhead_color": palette.main if palette else "",
        "heading_color": palette.main if palette and not palette.is_like_a_verdict else "",
    }


def seal_block(licence: Licence) -> dict[str, Any]:
    """The words that print beside a seal."""
    required = SealWording.objects.filter(state=licence.state).values_list("text", flat=True).first()
    return {
        "name": licence.engineer_name,
        "state": licence.get_state_display(),
        "number": licence.number,
        "expires": wording.date(licence.expires_on),
        "wording": (required or "").replace("\r\n", "\n"),
    }


def company_logo() -> str | None:
    """The logo that the settings name as SVG, if any. Raises TypesettingError if it cannot be read."""
    try:
        return logo.svg if (logo := default_logo()) else None
    except (OSError, ValueError):
        raise TypesettingError(
            "The company's logo (SPANWISE_COMPANY_LOGO) cannot be read as SVG, PNG or JPEG."
        ) from None


def _history_row(report: Report) -> dict[str, str]:
    date = wording.date(report.created_at)
    return {"revision": str(report.revision), "date": date, "record": report.record, "note": report.requesters_note}
