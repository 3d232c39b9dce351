"""Makes a POST safe to repeat: the same Idempotency-Key and body give what the first request made."""

import hashlib
import json
import re
from collections.abc import Callable
from typing import Any, TypeVar, cast

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.db.models import Model
from django.http import HttpRequest, QueryDict
from drf_spectacular.utils import OpenApiParameter
from rest_framework import exceptions
from rest_framework.request import Request

from apps.common.limits.allowances import client_network
from apps.common.models import IdempotencyKey

Made = TypeVar("Made", bound=Model)

GUESSABLE_BELOW = 16
KEY_REUSED = "This Idempotency-Key has been used with another body. Send a new key with each new request."
IDEMPOTENCY_KEY = OpenApiParameter(
    "Idempotency-Key",
    {"type": "string", "minLength": 1, "maxLength": 255},
    OpenApiParameter.HEADER,
    description="Such as a UUID. A repeat with this key and body makes nothing more. Another body is a 422.",
)
_VALID_KEY = re.compile(r"[ -~]{1,255}")


class KeyReused(exceptions.APIException):
    status_code = 422
    default_detail = KEY_REUSED


def digest(data: Any) -> str:
    """A SHA-256 of JSON data, whatever the order of its keys."""
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()


def idempotency_key(request: Request) -> str:
    """The request's Idempotency-Key, or a blank if it has none. A malformed one is a 400."""
    key: str | None = request.headers.get("Idempotency-Key")
    if key is not None and not _VALID_KEY.fullmatch(key):
        raise exceptions.ValidationError({"Idempotency-Key": ["Use 1 to 255 ASCII characters, such as a UUID."]})
    return key or ""


def callers_own(request: HttpRequest, key: str) -> str:
    """A key with whatever keeps it apart from other callers' keys. A blank stays blank."""
    # Strangers may both count from 1, and neither may be handed what the other made.
    stranger = client_network(request) if len(key) < GUESSABLE_BELOW else "anyone"
    scope = f"account {request.user.pk}" if request.user.is_authenticated else stranger
    return key and f"{scope}\n{key}"


def made_before(request: Request) -> Any:
    """What an earlier request with this key made, if any. It takes no lock."""
    key = _stored_key(request)
    used = IdempotencyKey.objects.filter(key=key).first() if key else None
    return _made_by(used, request) if used else None


def once(request: Request, make: Callable[[], Made]) -> Made:
    """What `make` gives, or what it gave to an earlier request with this key, as that stands now.

    A request that raises leaves its key unused. One that arrives during another with its key waits for it.
    `make` runs in a transaction, which on SQLite stops every other writer: do slow work first, unless `made_before`.
    """
    if not (key := _stored_key(request)):
        return make()
    with transaction.atomic():
        used, _ = IdempotencyKey.objects.select_for_update().get_or_create(key=key)
        if (made := _made_by(used, request)) is None:
            used.body_digest = _body_digest(request)
            used.made = made = make()
            used.save()
    return cast(Made, made)


def _stored_key(request: Request) -> str:
    key = callers_own(request, idempotency_key(request))
    return key and digest([request.path_info, key])


def _made_by(used: IdempotencyKey, request: Request) -> Any:
    if (made := used.made) is not None and used.body_digest != _body_digest(request):
        raise KeyReused
    return made


def _body_digest(request: Request) -> str:
    """A form is compared by its fields and files, since each sending has a new boundary."""
    data = request.data
    if isinstance(data, QueryDict):
        return digest({name: [_comparable(value) for value in values] for name, values in data.lists()})
    return digest(data)


def _comparable(value: object) -> object:
    if not isinstance(value, UploadedFile):
        return value
    content = hashlib.sha256()
    for chunk in value.chunks():
        content.update(chunk)
    value.seek(0)
    return [value.name, content.hexdigest()]
