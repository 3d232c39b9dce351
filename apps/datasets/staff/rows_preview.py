"""The part of the upload page that shows a file's first rows as they were understood, and offers other columns."""

import hashlib
from functools import partial
from typing import Any

from django import forms
from django.http import HttpRequest

from apps.common.drawing.svg import at_both_widths
from apps.datasets.curve_plot import curve_plot
from apps.datasets.reader.options import NONE
from apps.datasets.reading_form import READING_OPTIONS, ReadingForm
from apps.datasets.statistics import statistics_of
from apps.engine.quantities.formatting import write_quantity
from apps.engine.quantities.units import FORCE

# These are always offered, further down. Each of the others is offered only for a file that it could apply to.
_GENERAL = ("load_unit", "decimal_mark", "separator", "summary_rows", "specimen_rows")
_LEFT_EMPTY = {"midspan_column": "None was measured", "sheet": "Every sheet"}


def posted_fields(request: HttpRequest) -> dict[str, Any]:
    """What was posted, without any choices that were made for other files: row 8 may be a specimen in these."""
    data: dict[str, Any] = request.POST.dict()
    if data.get("shown", "").partition(".")[0] in ("", _files_digest(request)):
        return data
    return {name: value for name, value in data.items() if name not in READING_OPTIONS}


def was_shown(request: HttpRequest, form: ReadingForm) -> bool:
    """False if the page that posted this form has not yet shown these files, read in this way."""
    return not form.sent or request.POST.get("shown") in (None, _token(request, form))


def preview_context(request: HttpRequest, form: ReadingForm) -> dict[str, Any]:
    """What staff/parts/rows.html needs, from a form that has been cleaned."""
    if not form.sent:
        return {}
    offered = form.preview.choices
    specific = [name for name in READING_OPTIONS if name not in _GENERAL and (offered.get(name) or form.data.get(name))]
    for name in specific:
        if not isinstance(form.fields[name], forms.ChoiceField):
            values = [*offered.get(name, ()), NONE if name == "deflection_load_column" else "", form.data.get(name)]
            empty = _LEFT_EMPTY.get(name, "Choose one" if name.startswith("pick_") else "As its heading says")
            choices = {"": empty} | {value: value for value in values if value}
            form.fields[name].widget = forms.Select(choices=list(choices.items()))
    context: dict[str, Any] = {
        "shown": _token(request, form),
        "preview": form.preview,
        "problems": [*form.errors.get("file", ()), *form.errors.get("pasted", ())],
        "choices": [form[name] for name in specific],
        "general": [form[name] for name in _GENERAL],
        "has_general": any(form.data.get(name) for name in _GENERAL),
    }
    if read := form.read:
        loads = statistics_of(read.specimens)["ultimate_load"]
        context["least"], context["most"] = (write_quantity(load, FORCE, "us") for load in (loads.min, loads.max))
        context["curves"] = read.curves and at_both_widths(partial(curve_plot, read.curves))
    return context


def _token(request: HttpRequest, form: ReadingForm) -> str:
    options = repr([form.data.get(name, "") for name in READING_OPTIONS])
    return f"{_files_digest(request)}.{hashlib.sha256(options.encode()).hexdigest()[:16]}"


def _files_digest(request: HttpRequest) -> str:
    # A browser writes a text area's line ends in more than one way.
    digest = hashlib.sha256(request.POST.get("pasted", "").replace("\r", "").encode())
    for upload in request.FILES.getlist("file"):
        for chunk in upload.chunks():
            digest.update(chunk)
        upload.seek(0)
    return digest.hexdigest()[:16]
