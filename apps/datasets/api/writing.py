"""The routes for staff, who send their API key: upload, preview, exclude, publish and discard."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, TypeVar

from django import forms
from django.urls import reverse
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.exceptions import NotFound, ParseError
from rest_framework.parsers import FormParser, MultiPartParser
from rest_framework.permissions import SAFE_METHODS, AllowAny, IsAdminUser
from rest_framework.request import Request
from rest_framework.response import Response

from apps.catalog import reviewing
from apps.common.api.fields import as_text
from apps.common.api.idempotency import IDEMPOTENCY_KEY, made_before, once
from apps.common.api.json import JSONParser
from apps.common.api.parameters import parameters, read_all
from apps.common.api.problems import problem_response, problem_responses
from apps.common.api.replies import Schema, component
from apps.common.api.views import JsonView, typed_parameters
from apps.common.http.bodies import accepts_upload
from apps.common.limits.allowances import spend
from apps.common.spreadsheets.limits import MOST_MEGABYTES
from apps.datasets import drafts
from apps.datasets.api.reading import ID, DatasetList
from apps.datasets.api.replies import DATASET, DRAFT, Detailed
from apps.datasets.forms import DraftForm, ExclusionForm, PublishForm, RestoreForm
from apps.datasets.models import Dataset
from apps.datasets.staff.access import STAFF_ONLY
from apps.engine.model.inputs import UNITS, InputError
from apps.engine.quantities.units import Units

Form = TypeVar("Form", bound=forms.Form)
Method = TypeVar("Method", bound=Callable[..., Any])


class IsStaff(IsAdminUser):
    message = STAFF_ONLY


def _documented(
    name: str, summary: str, replies: dict[Any, Any], form: forms.Form | None = None
) -> Callable[[Method], Method]:
    fields = {key: _described(field) for key, field in form.fields.items()} if form else {}
    creates = 201 in replies
    return extend_schema(
        operation_id=name,
        summary=f"{summary} (staff)",
        parameters=[IDEMPOTENCY_KEY if creates else ID, *parameters([UNITS])],
        request=component(name.title().replace("_", ""), summary, **fields) if form else None,
        responses=replies | problem_responses(400, 403, 404, 409, 413, 415, *([422] if creates else [])),
        tags=["Lab results"],
    )


def _described(field: forms.Field) -> Schema:
    words = f"{field.label}. {field.help_text}".strip() if field.label else str(field.help_text)
    options: dict[str, Any] = {"required": field.required, "help_text": words}
    if type(field) is forms.ChoiceField:
        return serializers.ChoiceField([value for value, _ in field.widget.choices if value], **options)
    if isinstance(field, forms.FileField):
        return serializers.FileField(required=False, help_text=f"{words} Repeat this field to send several files.")
    if isinstance(field, forms.DateField):
        return serializers.DateField(**options)
    return (serializers.BooleanField if isinstance(field, forms.BooleanField) else serializers.CharField)(**options)


def _units(request: Request) -> Units:
    units: Units = read_all(typed_parameters(request), UNITS)["units"]
    return units


def _valid(form_type: type[Form], request: Request) -> Form:
    """A form forgives what the API must not: a misspelled or repeated field, or "no" for a tick."""
    data: Any = request.data
    if not isinstance(data, dict):
        raise ParseError("The body must be a set of named fields.")
    if not hasattr(data, "getlist"):
        data = {name: as_text(value) for name, value in data.items()}
    form, errors = form_type(data, request.FILES), {}
    for name in data:
        field, given = form.fields.get(name), data.getlist(name) if hasattr(data, "getlist") else [data[name]]
        if field is None:
            errors[name] = [f"There is no such field. This takes {', '.join(form.fields)}."]
        elif isinstance(field, forms.FileField):
            if len(request.FILES.getlist(name)) != len(given):
                errors[name] = ["Send each file as multipart/form-data."]
        elif isinstance(field, forms.BooleanField):
            if [str(text).lower() for text in given] not in (["true"], ["false"]):
                errors[name] = ["Give this once, as true or false."]
        elif len(given) > 1 or not isinstance(given[0], str):
            errors[name] = ["Give this once, as text."]
    if errors or not form.is_valid():
        raise InputError(errors or {name: [str(text) for text in texts] for name, texts in form.errors.items()})
    return form


def _draft(pk: int, units: Units, status: int = 200) -> Response:
    draft = Dataset.objects.filter(pk=pk, status=Dataset.Status.DRAFT).first()
    if draft is None:
        raise NotFound("There is no such draft.")
    review = reviewing.review(draft)
    body = DRAFT.write((Detailed(draft, review.specimens), review), units)
    return Response(body, status, headers={"Cache-Control": "no-store"})


class StaffView(JsonView):
    parser_classes = (JSONParser, MultiPartParser, FormParser)
    permission_classes = (IsStaff,)

    def initial(self, request: Request, *args: Any, **kwargs: Any) -> None:
        super().initial(request, *args, **kwargs)
        if "id" in kwargs and not Dataset.objects.filter(pk=kwargs["id"]).exists():
            raise NotFound("There is no such draft.")

    def handle_exception(self, exc: Exception) -> Any:
        if isinstance(exc, drafts.DraftError):
            return problem_response(409 if isinstance(exc, drafts.Conflict) else 400, str(exc))
        return super().handle_exception(exc)


@accepts_upload(megabytes=MOST_MEGABYTES)
class Datasets(StaffView, DatasetList):
    __doc__ = DatasetList.__doc__

    def get_permissions(self) -> Sequence[Any]:
        return [AllowAny()] if self.request.method in SAFE_METHODS else super().get_permissions()

    @_documented("create_draft", "Upload tests as a draft", {201: DRAFT.serializer}, DraftForm())
    def post(self, request: Request) -> Response:
        """Stores everything or nothing. Every problem in the file is listed, by row and column."""
        spend(request, "uploads")
        units = _units(request)
        draft = made_before(request) or once(request, partial(drafts.create_draft, _valid(DraftForm, request)))
        if draft.status != Dataset.Status.DRAFT:
            raise drafts.Conflict(f"This upload was stored before, and has been published as dataset {draft.pk}.")
        response = _draft(draft.pk, units, 201)
        response["Location"] = reverse("datasets-api:draft", args=[draft.pk])
        return response


class Draft(StaffView):
    @_documented("get_draft", "Preview a draft", {200: DRAFT.serializer})
    def get(self, request: Request, id: int) -> Response:
        """Its checks, and the answers that it would move."""
        return _draft(id, _units(request))

    @_documented("discard_draft", "Discard a draft", {204: None})
    def delete(self, request: Request, id: int) -> Response:
        """A published version cannot be discarded."""
        _units(request)
        drafts.discard(id)
        return Response(status=204)


class Exclude(StaffView):
    @_documented("exclude_specimen", "Exclude a specimen from a draft", {200: DRAFT.serializer}, ExclusionForm())
    def post(self, request: Request, id: int) -> Response:
        """The reason is recorded, with who gave it and when."""
        units, data = _units(request), _valid(ExclusionForm, request).cleaned_data
        drafts.set_exclusion(id, **data, by=request.user.get_username())
        return _draft(id, units)


class Restore(StaffView):
    @_documented("restore_specimen", "Count an excluded specimen again", {200: DRAFT.serializer}, RestoreForm())
    def post(self, request: Request, id: int) -> Response:
        """Only in a draft."""
        units, data = _units(request), _valid(RestoreForm, request).cleaned_data
        drafts.set_exclusion(id, data["label"], "", "")
        return _draft(id, units)


class Publish(StaffView):
    @_documented("publish_draft", "Publish a draft", {200: DATASET.serializer}, PublishForm())
    def post(self, request: Request, id: int) -> Response:
        """Supersedes the series' present version. A preview that has lapsed gives 409."""
        units, data = _units(request), _valid(PublishForm, request).cleaned_data
        published = reviewing.publish(id, **data, by=request.user.get_username())
        return Response(DATASET.write(Detailed(published, list(published.specimens.all())), units))
