"""Brings a stored snapshot up to the one shape that the template prints. What is stored never changes."""

from typing import Any

Json = dict[str, Any]

# Raise this with any change of shape, convert the earlier one below, and add a sample to tests/reports/formats/.
FORMAT = 4

_NO_WIND = {
    "word": "Guard loads only",
    "caveat": "has not been checked for wind",
    "advice": "This schedule does not allow for wind, which may need the posts closer.",
}
_VERDICTS_OF_FORMAT_1 = {"ok": "OK", "fails": "Fails", "not_rated": "Not rated"}


def in_current_format(package: Json) -> Json:
    """The snapshot as the template takes it. One of a later format is left for the template to refuse."""
    package = _from_format_1(package) if package["format"] == 1 else package
    package = _from_format_2(package) if package["format"] == 2 else package
    return package | {"format": 4, "permit": None} if package["format"] == 3 else package


def caveats_before_format_3(tone: str) -> list[Json]:
    """An item's caveats. Until then, only a guard with no wind had a pass that was not whole."""
    return [_NO_WIND] if tone == "partial" else []


def unchecked_in_format_1(item: Json) -> list[str]:
    """What an item's verdict left out. Format 1 said so only in the headline."""
    return ["wind"] if item["headline"].endswith("No wind load was given, so none is checked.") else []


def _from_format_2(package: Json) -> Json:
    items = [
        item | {"caveats": caveats, "says_left_out": len(item["left_out"]) > len(caveats)}
        for item in package["items"]
        for caveats in [caveats_before_format_3(item["verdict"]["tone"])]
    ]
    return package | {"format": 3, "items": items}


def _from_format_1(package: Json) -> Json:
    return package | {
        "format": 2,
        "items": [_item(item) for item in package["items"]],
        "criteria": package["method"] + package["site_loads"],
        "combinations": [],
        "standards": [],
        "site_source": "",
    }


def _verdict(status: str) -> Json:
    return {"word": _VERDICTS_OF_FORMAT_1[status], "tone": status}


def _with_verdict(comparison: Json) -> Json:
    return comparison | {"verdict": _verdict("ok" if comparison["ok"] else "fails")}


def _item(item: Json) -> Json:
    guard_only = {"word": "Guard loads only", "tone": "partial"}
    layout = item["layout"]
    return item | {
        "verdict": guard_only if unchecked_in_format_1(item) else _verdict(item["status"]),
        "checks": [_with_verdict(check) for check in item["checks"]],
        "working": [group | {"rows": [_row(row) for row in group["rows"]]} for group in item["working"]],
        "left_out": [],
        "opening": [],
        "parts": [_layout(layout)] if layout else [],
        "materials": layout["materials"] if layout else [],
    }


def _row(row: Json) -> Json:
    if row["kind"] == "step":
        return row | {"spoken": row["title"]}
    if row["kind"] == "earlier":
        return row | {"values": [value | {"spoken": f"The result of step {value['step']}"} for value in row["values"]]}
    return _with_verdict(row) if row["kind"] == "comparison" else row


def _layout(layout: Json) -> Json:
    posts = ["Post", "At", "Kind", "Carries", "Wind, ASD", "Ratio", "Footing depth"]
    bays = ["Bay", "Starts at", "Width", "Wind, ASD", "Ratio"]
    return {
        "title": "Post layout",
        "blocks": [
            {"kind": "text", "text": layout["caption"]},
            {"kind": "drawings", "svgs": [layout["drawing"]], "width": 0.9, "titles": []},
            {"kind": "table", "header": posts, "rows": layout["posts"], "columns": "llRRRRR"},
            {"kind": "table", "header": bays, "rows": layout["bays"], "columns": "llRRR"},
        ],
    }
