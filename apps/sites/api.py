"""`GET sites/?q=`: the design criteria that staff have listed, by town or ZIP code."""

from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from apps.common.api import replies as r
from apps.common.api.fields import SiteInputs
from apps.common.api.parameters import parameters, read_all, values_of
from apps.common.api.problems import problem_responses
from apps.common.api.replies import Reply
from apps.common.api.results import LEVELS
from apps.common.api.views import JsonView, typed_parameters
from apps.engine.model.inputs import UNITS, InputError
from apps.engine.quantities.units import PRESSURE, SPEED, Dimension
from apps.engine.standalone import WALL_INPUTS
from apps.sites.models import QUANTITIES
from apps.sites.search import HAZARD_TOOL_URL, LONGEST_QUERY, MOST_MATCHES, find_sites

_QUERY_HELP = "A town, with or without its state, or a ZIP code: `Acton`, `Acton, MA` or `01720`."


def _figure(name: str, dimension: Dimension, about: str) -> r.Field:
    return r.quantity(
        dimension,
        about,
        "up",
        null=True,
        source=lambda site: QUANTITIES[name].read(text, "us") if (text := getattr(site, name)) else None,
    )


def _text(name: str, about: str) -> r.Field:
    return r.text(about, null=True, source=lambda site: getattr(site, name) or None)


def _choice(name: str, about: str) -> r.Field:
    return r.choice(values_of(WALL_INPUTS[name]), about, null=True, source=lambda site: getattr(site, name) or None)


_SITE = Reply(
    "Site",
    "A jurisdiction's design criteria. A figure that its source does not give is null.",
    **r.within(
        "site",
        {
            "id": r.integer(),
            "name": r.text(),
            "state": r.text(),
            "wind_speed": _figure("wind_speed", SPEED, "For Risk Category II: homes, and their guards and decks."),
            "category_i_wind_speed": _figure(
                "category_i_wind_speed",
                SPEED,
                "The lower speed. Use it only for a fence, and only if the user chooses.",
            ),
            "speed_level": _choice("speed_level", "How to read the speeds."),
            "edition": _choice("edition", "The edition of ASCE 7 that the speeds are for."),
            "special_wind_region": r.flag("Whether winds here can be stronger than the listed speed."),
            "caution": _text("caution", "A warning to show wherever the wind speed is used."),
            "snow_load": _figure("snow_load", PRESSURE, "The snow load."),
            "snow_level": r.choice(
                LEVELS, "How to read the snow load.", null=True, source=lambda site: site.figures().get("snow_level")
            ),
            "source": r.text("The ordinance, form or look-up that gives the figures."),
            "source_url": _text("source_url", "A link to the source."),
            "source_date": r.field(serializers.DateField, "When the source was issued or took effect.", null=True),
            "checked_on": r.field(
                serializers.DateField, "When someone last compared the figures with the source.", null=True
            ),
            "inputs": r.field(
                SiteInputs,
                "The figures as parameters, for Risk Category II. Send those that a question takes.",
                source=lambda site: site.figures(),
            ),
        },
    ),
    reason=r.text("Why it is offered, where its name alone does not say. Otherwise it is empty."),
)
_FOUND = Reply(
    "SitesFound",
    "The sites that a search could mean. Have a person confirm the match.",
    count=r.integer("How many are in `results`.", source=lambda found: len(found.matches)),
    results=r.many(_SITE, f"Up to {MOST_MATCHES}, the likeliest first.", source="matches"),
    message=r.text("To show with the results. If there are none, it says what to do."),
    hazard_tool_url=r.text("Where to look up a site that is not listed.", source=lambda found: HAZARD_TOOL_URL),
)


class Sites(JsonView):
    @extend_schema(
        operation_id="find_sites",
        summary="Find a site by town or ZIP code",
        parameters=[OpenApiParameter("q", str, required=True, description=_QUERY_HELP), *parameters([UNITS])],
        responses={200: _FOUND.serializer, **problem_responses(400)},
        tags=["Sites"],
    )
    def get(self, request: Request) -> Response:
        """Searches the sites that staff have listed. A place that is not listed gives no results, and never a guess."""
        typed = typed_parameters(request)
        query = typed.pop("q", "")
        units = read_all(typed, UNITS)["units"]
        if not isinstance(query, str) or not 0 < len(query.strip()) <= LONGEST_QUERY:
            raise InputError({"q": [f"Give one town or ZIP code, of up to {LONGEST_QUERY} characters."]})
        return Response(_FOUND.write(find_sites(query), units), headers={"Cache-Control": "no-cache"})
