"""The routes that answer for one member, or give its table."""

from dataclasses import replace
from typing import Any

from drf_spectacular.utils import OpenApiParameter
from rest_framework.exceptions import NotFound

from apps.catalog.api.base import ReadingView
from apps.catalog.cache import Catalog
from apps.common.api.documenting import documented
from apps.common.api.parameters import STEPS, describe, parameter, parameters, take, wants_steps
from apps.common.api.replies import Json
from apps.common.limits.allowances import spend
from apps.framing.api import replies
from apps.framing.lookups import LOOK_UPS, look_up
from apps.framing.tables import fill_table, read_own, read_table, stepped_inputs, table_inputs, table_size
from apps.jobs.replies import Versioned
from apps.jobs.tables.api import ADD_JOB, FORMAT, table_reply

# The summary of each member's route, and its description.
_ABOUT = {
    "joist": (
        "How far a joist can span",
        "With `span`, it also checks that span and gives the longest cantilever. It also checks a `cantilever`.",
    ),
    "beam": (
        "How far a beam can span",
        "The span between posts, for a beam that carries joists from one side. With `span`, it also checks that span.",
    ),
    "post": (
        "How tall a deck post can be",
        "The height to the underside of the beam. With `height`, it also checks that height.",
    ),
    "footing": (
        "How big a deck footing must be",
        "The least plain concrete footing under a post, both square and round.",
    ),
    "ledger": (
        "How far apart a ledger's fasteners can be",
        "The spacing of 1/2 in lag screws or bolts. With `spacing`, it also checks that spacing.",
    ),
}


def look_up_view(member: str) -> type[ReadingView]:
    (summary, description), reply = _ABOUT[member], replies.MEMBERS[member]

    @documented(f"framing_{member}", summary, reply, parameters([*LOOK_UPS[member].inputs.values(), STEPS]), "Framing")
    class MemberLookUp(ReadingView):
        __doc__ = description

        def read(self, catalog: Catalog, typed: dict[str, object], **path: str) -> Json:
            result = look_up(member, typed, record=wants_steps(typed))
            return reply.write(Versioned(result, catalog.version), result.units)

    return MemberLookUp


def _table_parameters() -> list[OpenApiParameter]:
    member = OpenApiParameter("member", str, OpenApiParameter.PATH, enum=list(LOOK_UPS), description="Which table.")
    fields = {name: field for key in LOOK_UPS for name, field in table_inputs(key).items()}
    described = []
    for name, field in fields.items():
        takers = [key for key in LOOK_UPS if name in table_inputs(key)]
        about = describe(field)
        if len(takers) < len(LOOK_UPS):
            about += f" {'Required' if field.required else 'Only'} for: {', '.join(takers)}."
        described.append(parameter(replace(field, required=False), about))
    stepped = {name: field for key in LOOK_UPS for name, field in stepped_inputs(key).items() if name not in fields}
    about = "The job's own value, as the member's look-up takes it. Only with `add_job=true`."
    described += [
        parameter(replace(field, required=False, choices=(), default=None), about) for field in stepped.values()
    ]
    return [member, *described, parameter(FORMAT), parameter(ADD_JOB)]


@documented("framing_table", "A whole framing table", replies.TABLE, _table_parameters(), "Framing", files=True)
class MemberTable(ReadingView):
    """The table that builders know, such as joist size by spacing. Each cell is the look-up for its inputs."""

    def read(self, catalog: Catalog, typed: dict[str, object], **path: str) -> Any:
        if (member := path["member"]) not in LOOK_UPS:
            raise NotFound(f"There is no such table. Choose one of {', '.join(LOOK_UPS)}.")
        suffix = take(typed, FORMAT).get("format", "json")
        adds_job = take(typed, ADD_JOB).get("add_job") == "true"
        own = read_own(member, {n: typed.pop(n) for n in stepped_inputs(member) if adds_job and n in typed}, typed)
        job = read_table(member, typed)
        spend(self.request, "lookups", table_size(member, own) - 1)  # The throttle has counted one.
        return table_reply(fill_table(member, job, own), replies.TABLE, suffix, catalog.version)
