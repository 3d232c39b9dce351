from django.http import HttpResponse
from django.utils.http import content_disposition_header

from apps.reports.models import Report


def pdf_response(report: Report, *, as_attachment: bool = True) -> HttpResponse:
    headers = {
        "Content-Disposition": content_disposition_header(as_attachment, report.filename) or "",
        "Cache-Control": "private, no-cache",
        "X-Robots-Tag": "noindex",
    }
    return HttpResponse(bytes(report.file.content), content_type="application/pdf", headers=headers)
