"""Describes each operation so that a generated client sends only what it was told to, and returns a file's bytes."""

from collections.abc import Iterator
from copy import deepcopy
from typing import Any

from apps.common.api.fields import reference
from apps.common.api.replies import Json

_JSON, _MULTIPART, _BYTES = "application/json", "multipart/form-data", "application/octet-stream"
_ENCODINGS = {_JSON: "AsJson", _MULTIPART: "AsMultipart", "application/x-www-form-urlencoded": "AsForm"}


def operations_of(document: Json) -> Iterator[Json]:
    return (operation for path in document["paths"].values() for operation in path.values())


def describe_defaults(result: Json, **context: Any) -> Json:
    """A client would send each default, and so wipe what a PATCH leaves out, or an account's contractor."""
    for component in result["components"]["schemas"].values():
        for field in component.get("properties", {}).values():
            for part in (field, *field.get("oneOf", ())):
                if default := part.pop("default", None):
                    field["description"] = f"{field.get('description', '')} Default: `{default}`.".strip()
    return result


def offer_bytes(result: Json, **context: Any) -> Json:
    """Generators know few media types, and leave out a reply that has none of them."""
    for operation in operations_of(result):
        for reply in operation["responses"].values():
            content = reply.get("content", {})
            if content and not any(media.endswith("json") or media.startswith("text/") for media in content):
                sent_as = " or ".join(f"`{media}`" for media in content)
                reply["description"] = reply["description"] or f"The file's bytes. Their Content-Type is {sent_as}."
                content[_BYTES] = {"schema": {"type": "string", "format": "binary"}}
    return result


def part_encodings(result: Json, **context: Any) -> Json:
    """A client picks a body's encoding by its model, so each encoding needs a model of its own."""
    components = result["components"]["schemas"]
    for operation in operations_of(result):
        content = operation.get("requestBody", {}).get("content", {})
        if len(content) < 2:
            continue
        name = content[_JSON]["schema"]["$ref"].rpartition("/")[2]
        has_file = any(field.get("format") == "binary" for field in components[name]["properties"].values())
        for media in sorted(content.keys() - {_MULTIPART if has_file else _JSON}):
            components[name + _ENCODINGS[media]] = deepcopy(components[name])
            content[media]["schema"] = reference(name + _ENCODINGS[media])
    return result


def share_optional_key(result: Json, **context: Any) -> Json:
    """A generator demands a key of any operation that mentions one, so only those that need it do."""
    result["security"] = [{"apiKey": []}, {}]
    for operation in operations_of(result):
        if operation.get("security") == result["security"]:
            del operation["security"]
    return result
