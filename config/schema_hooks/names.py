"""Makes one named component of each set of choices, and of each object that has no name.

A parameter's choices are named after it, as `Exposure` is. The rest are named after the component and the field where
they first appear, as `ReportStatus` is. Where that gives a poor name, or one that is taken, add to NAMES.
"""

import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from django.core.exceptions import ImproperlyConfigured

from apps.common.api.fields import reference
from apps.common.api.replies import Json
from config.schema_hooks.operations import operations_of

# By any one place where it appears: a component and its field, or an operation and its parameter.
NAMES = {
    "Answer.allowable_level": "LoadLevel",
    "Answer.span_measured": "SpanMeasured",
    "Answer.status": "Status",
    "BatchItemRequest.question": "Question",
    "CreateDraftRequest.decimal_mark": "DecimalMark",
    "CreateDraftRequest.holds": "FileContents",
    "CreateDraftRequest.load_unit": "LoadUnit",
    "CreateDraftRequest.separator": "Separator",
    "Dataset.kind": "DatasetKind",
    "Dataset.loading": "Loading",
    "Dataset.status": "DatasetStatus",
    "LotLineDistance.line": "LotSide",
    "Problem.errors": "Errors",
    "Product.kind": "ProductKind",
    "ProjectItemRequest.question": "ItemQuestion",
    "Remedy.inputs": "InputTexts",
    "ReportOrderRequest.detail": "ReportDetail",
    "ReportOrderRequest.paper": "Paper",
    "SitePlan.corner": "CornerSide",
    "SitePlan.faces": "CompassPoint",
    "Webhook.events": "ReportEventType",
    "check.code": "BuildingCode",
    "check.edition": "WindEdition",
    "check.post": "PostPosition",
    "check.use": "DividerUse",
    "deck.carries": "CarriedLoad",
    "deck.existing": "ExistingParts",
    "deck.joist_size": "LumberSize",
    "deck.ledger_fastener": "LedgerFastener",
    "deck.post_size": "DeckPostSize",
    "deck.shape": "DeckShape",
    "framing_table.member": "FramingMember",
    "list_datasets.status": "PublishedStatus",
    "plan.format": "ListFormat",
    "table.by": "TableBy",
    "table.format": "TableFormat",
}
# These say what a value is for in one place, so they stay there.
_LOCAL = ("description", "nullable", "readOnly", "writeOnly")


class _Use(NamedTuple):
    owner: str
    field: str
    node: Json
    is_parameter: bool = False


def name_components(result: Json, **context: Any) -> Json:
    components = result["components"]["schemas"]
    alike: dict[str, list[_Use]] = {}
    for use in _uses(result):
        alike.setdefault(_identity(use.node), []).append(use)
    # Each is named before any is moved, since one may be inside another.
    for name, uses in [(_name(uses), uses) for uses in alike.values()]:
        if name in components:
            place = f"{uses[0].owner}.{uses[0].field}"
            raise ImproperlyConfigured(f"The name {name} is taken. Give {place} another in {__name__}.NAMES.")
        components[name] = _component(name, uses)
        for use in uses:
            local = {key: use.node[key] for key in _LOCAL if key in use.node}
            use.node.clear()
            use.node.update({"allOf": [reference(name)], **local} if local else reference(name))
    result["components"]["schemas"] = dict(sorted(components.items()))
    return result


def _uses(document: Json) -> Iterator[_Use]:
    for name, component in document["components"]["schemas"].items():
        yield from _within(name, "", component)
    for operation in operations_of(document):
        name = operation["operationId"]
        for parameter in operation.get("parameters", ()):
            yield from (use._replace(is_parameter=True) for use in _at(name, parameter["name"], parameter["schema"]))
        for field, body in (
            ("request", operation.get("requestBody", {})),
            *(("reply", each) for each in operation["responses"].values()),
        ):
            for media in body.get("content", {}).values():
                yield from _at(name, field, media["schema"])


def _at(owner: str, field: str, node: Json) -> Iterator[_Use]:
    if "enum" in node or node.get("type") == "object":
        yield _Use(owner, field, node)
    yield from _within(node.get("title", owner), field, node)


def _within(owner: str, field: str, node: Json) -> Iterator[_Use]:
    for name, part in node.get("properties", {}).items():
        yield from _at(owner, name, part)
    for part in (*node.get("oneOf", ()), *node.get("anyOf", ()), node.get("items"), node.get("additionalProperties")):
        if isinstance(part, dict):
            yield from _at(owner, field, part)


def _values(node: Json) -> list[Any]:
    return [value for value in node["enum"] if value is not None]


def _identity(node: Json) -> str:
    if "enum" in node:
        return json.dumps(sorted(_values(node)))
    return json.dumps({key: node[key] for key in node if key not in _LOCAL}, sort_keys=True)


def _name(uses: list[_Use]) -> str:
    given = (NAMES.get(f"{use.owner}.{use.field}") or use.node.get("title") for use in uses)
    if name := next(filter(None, given), None):
        return _capitalized(name)
    if parameters := [use.field for use in uses if use.is_parameter]:
        return _capitalized(max(parameters, key=parameters.count))
    shortest = min(uses, key=lambda use: len(use.owner))
    return _capitalized(f"{shortest.owner.removesuffix('Request')} {shortest.field}")


def _capitalized(words: str) -> str:
    return "".join(word[0].upper() + word[1:] for word in re.findall("[A-Za-z0-9]+", words))


def _component(name: str, uses: list[_Use]) -> Json:
    first = uses[0].node
    descriptions = {use.node["description"] for use in uses if "description" in use.node}
    about = {"description": descriptions.pop()} if len(descriptions) == 1 else {}
    if "enum" not in first:
        return {key: first[key] for key in first if key not in (*_LOCAL, "title")} | about
    values = _values(first)
    component = {"type": first["type"], "enum": values, **about}
    if not all(str(value)[:1].isalpha() for value in values):
        # A generator would otherwise number them, and call soil class 5 VALUE_0.
        noun = re.findall("[A-Z][a-z]*", name)[-1]
        component["x-enum-varnames"] = [re.sub(r"\W", "_", f"{noun}_{value}").upper() for value in values]
    return component
