"""What an embedded page tells the site that holds it. docs/embedding.md describes each field."""

import json
from collections.abc import Mapping
from typing import Any

from django.http import HttpRequest

from apps.embedding.frames import outside_the_frame
from apps.jobs.pages.forms import JobForm
from apps.jobs.pages.presenter import Presenter

_PAGES = {"home": "selector"}


def host_news(request: HttpRequest, view: str, form: JobForm, context: Mapping[str, Any]) -> dict[str, str]:
    """The news as JSON, and the address that opens the job outside the frame."""
    presenters = context.get("presenters", [])
    page_url = request.build_absolute_uri(outside_the_frame(context["here"]))
    news = {
        "page": _PAGES.get(view, view),
        "state": "answered" if presenters else "invalid" if form.has_mistakes else "incomplete",
        "page_url": page_url,
        "results": [_result(request, shown) for shown in presenters],
    }
    return {"json": json.dumps(news, separators=(",", ":")), "page_url": page_url}


def _result(request: HttpRequest, shown: Presenter[Any]) -> dict[str, Any]:
    outcome, asked = shown.outcome, shown.api_request
    return {
        "product": asked.product and asked.product.slug,
        "name": asked.product.name if asked.product else "Deck",
        "verdict": shown.verdict.word,
        "status": outcome.status,
        "unchecked": list(outcome.unchecked),
        "summary": shown.summary,
        "cautions": outcome.cautions,
        "inputs": asked.inputs,
        "api": {
            "method": "POST" if asked.body else "GET",
            "url": request.build_absolute_uri(asked.address),
            "body": asked.body,
        },
    }
