"""A picture of the lot's survey, which a permit set prints on a sheet of its own."""

import hashlib
from typing import IO

from django.core.exceptions import ValidationError

from apps.common.pictures import plain_scan
from apps.projects.models import Project, Survey

MOST_MEGABYTES = 20
_ADVICE = {
    b"%PDF": "This is a PDF. Take a screenshot of the survey's page, or export it as a PNG or JPEG, and send that.",
    b"ftyphei": "This is a HEIC photo. Export it as a JPEG, or take a screenshot of it, and send that.",
}


def read_survey(upload: IO[bytes]) -> bytes:
    """An upload, written afresh as the picture to keep. Raises ValidationError."""
    start = upload.read(32).replace(b"ftypmif1", b"ftyphei")
    upload.seek(0)
    for mark, advice in _ADVICE.items():
        if mark in start:
            raise ValidationError(advice)
    return plain_scan(upload)


def set_survey(project: Project, picture: bytes | None) -> None:
    """Replaces or removes the survey of a project that `changing` holds."""
    Survey.objects.filter(project=project).only("pk").delete()
    project.survey = hashlib.sha256(picture).hexdigest() if picture else ""
    if picture:
        Survey.objects.create(project=project, sha256=project.survey, picture=picture)


def survey_of(project: Project) -> bytes | None:
    """The picture that this version of the project names. It is None if there is none, or it has been replaced."""
    found = project.survey and Survey.objects.filter(project=project, sha256=project.survey).first()
    return bytes(found.picture) if found else None
