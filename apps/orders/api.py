"""The route that gives a project's order list."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any
from uuid import UUID

from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from apps.common.api import replies as r
from apps.common.api.parameters import parameters, read_all
from apps.common.api.problems import problem_responses
from apps.common.api.views import typed_parameters
from apps.common.limits.allowances import spend
from apps.engine.model.inputs import Input, InputError
from apps.engine.quantities.units import FORCE, NUMBER
from apps.orders.descriptions import plain_price
from apps.orders.models import MOST_WASTE, OrderOptions
from apps.orders.ordering import order_of, sees_prices
from apps.orders.showing import order_csv, shown_lines
from apps.projects.api.views import ProjectsView
from apps.projects.checking import check_project
from apps.projects.models import Project

_INPUTS = (
    Input(
        "format", "Format", "CSV has a row for each line.", choices=(("json", "JSON"), ("csv", "CSV")), default="json"
    ),
    Input(
        "waste",
        "Waste allowance",
        "In whole percent, for this reply alone. Left out, it is the project's.",
        NUMBER,
        0,
        MOST_WASTE,
        example="10",
    ),
    Input(
        "fascia",
        "Fascia",
        "Whether a deck has any, for this reply alone. Left out, it is the project's choice.",
        choices=(("true", "Yes"), ("false", "No")),
    ),
)


def _money(about: str, source: str) -> r.Field:
    read: Callable[[Any], Decimal | None] = r.reader(source)
    about += " It is a decimal in dollars, as text. It is null where there is none, or prices are not shown."
    return r.text(about, source=lambda each: None if (n := read(each)) is None else str(plain_price(n)), null=True)


def _rating(way: str) -> r.Field:
    about = "The catalog rating that a connector must have. It is null where none is needed."
    return r.quantity(FORCE, about, "up", source=lambda each: getattr(each.line.goods.ratings, way) or None, null=True)


CUT = r.Reply("OrderCut", "One piece.", part=r.text("Its code in `materials`."), length=r.position())
PATTERN = r.Reply(
    "OrderCutting",
    "Sticks that are all cut alike, with 1/8 in for each pass of the saw.",
    sticks=r.integer(),
    cuts=r.many(CUT, "What comes from each."),
)
LINE = r.Reply(
    "OrderLine",
    "One thing to buy.",
    part=r.text("Its code in the price list.", source="line.goods.part"),
    parts=r.texts("The codes in `materials` that it supplies.", source="line.parts"),
    description=r.text(),
    product=r.text("The slug of the product whose own part it is, if any.", source="line.goods.product"),
    size=r.text(source="line.goods.size"),
    species=r.texts(
        "Its SKU's, or else each that will do. A connector's is the wood that it must be rated in.",
        source=lambda each: (
            [sku.species]
            if (sku := each.line.sku) and sku.species and not each.line.goods.sale.is_rated
            else each.line.goods.species
        ),
    ),
    treatment=r.text(
        "The treatment or coating of its SKU, or else the least that will do.",
        source=lambda each: (each.line.sku or each.line.goods).treatment,
    ),
    length=r.position("Its stock length.", source="line.length", null=True),
    catalog_download=_rating("download"),
    catalog_uplift=_rating("uplift"),
    catalog_lateral=_rating("lateral"),
    quantity=r.integer("How many of `unit` to buy.", source="line.quantity"),
    unit=r.text(),
    pack=r.integer("How many pieces one `unit` holds.", source="line.pack"),
    needed=r.integer("How many pieces the job uses.", source="line.pieces"),
    spare=r.integer("How many more pieces are allowed for waste.", source="line.spare"),
    cut_list=r.many(PATTERN, source="line.patterns"),
    special_order=r.flag("Whether it is longer than any in stock.", source="line.is_special_order"),
    notes=r.texts(source="remarks"),
    sku=r.text("The operator's own number for it.", source=lambda each: each.number or None, null=True),
    price=_money("For one `unit`.", "line.price"),
    amount=_money("For the line, to the cent.", "line.amount"),
)
ORDER = r.Reply(
    "OrderList",
    "What a yard sells for a project's items that pass.",
    prices_shown=r.flag("Whether this caller may see prices.", source="shows_prices"),
    total=_money("Of the lines that have a price, with no tax or delivery.", "total"),
    total_is_partial=r.flag(
        "Whether a line has no price, or an item is left out. It is null where prices are not shown.",
        source=lambda order: order.is_partial if order.shows_prices else None,
        null=True,
    ),
    unpriced_lines=r.integer(source=lambda order: order.unpriced if order.shows_prices else None, null=True),
    waste=r.integer("The allowance, in percent.", source="options.waste"),
    fascia=r.flag(source="options.fascia"),
    left_out=r.texts("A sentence for each item that has no materials here."),
    cautions=r.texts("Each verdict short of “Works”, and what the list lacks. Show these with it."),
    lines=r.many(LINE, source=shown_lines),
)


class ProjectOrder(ProjectsView):
    @extend_schema(
        operation_id="get_project_order",
        summary="Read a project's order list",
        parameters=parameters(_INPUTS),
        responses={
            (200, "application/json"): ORDER.serializer,
            (200, "text/csv"): OpenApiTypes.STR,
            **problem_responses(400, 404),
        },
        tags=["Projects"],
    )
    def get(self, request: Request, id: UUID) -> Any:
        """It has prices if staff have chosen to show them, or if the API key is a member of staff's."""
        project = Project.objects.get(pk=id)
        asked, options = read_all(typed_parameters(request), *_INPUTS), OrderOptions.of(project)
        if asked.get("waste", 0) % 1:
            raise InputError({"waste": ["Give a whole number of percent, such as 10."]})
        options.waste = int(asked.get("waste", options.waste))
        options.fascia = asked["fascia"] == "true" if "fascia" in asked else options.fascia
        spend(request, "lookups", len(project.items) - 1)
        order = order_of(check_project(project), options, project.unit_system, shows_prices=sees_prices(request.user))
        if asked["format"] == "csv":
            return order_csv(order)
        return Response(ORDER.write(order, order.units), headers={"Cache-Control": "no-store"})
