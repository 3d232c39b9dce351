"""The routes that answer for one member, or give its table."""

from dataclasses import replace
from typing import Any

from drf_spectacular.utils import OpenApiParameter
from rest_framework.exceptions import NotFound

from apps.catalogue.api.base import ReadingView
from apps.catalogue.cache import Catalogue
from apps.common.api.documenting import documented
from apps.common.api.parameters import STEPS, describe, parameter, parameters, take, wants_steps
from apps.common.api.replies import Json
from apps.common.limits.allowances import spend
from apps.framing.api import replies
from apps.framing.lookups import LOOK_UPS, look_up
from apps.framing.tables import fill_table, read_table, table_inputs, table_size
from apps.jobs.replies import Versioned
from apps.jobs.tables.api import FORMAT, documented_table, table_reply


class MemberLookUp(ReadingView):
    """The base of the five look-ups."""

    member: str

    def read(self, catalogue: Catalogue, typed: dict[str, object], **path: str) -> Json:
        record = wants_steps(typed)
        result = look_up(self.member, typed, record)
        return replies.MEMBERS[self.member].write(Versioned(result, catalogue.version), result.answer.job["units"])


def _documented(member: str, summary: str) -> Any:
    inputs = parameters([*LOOK_UPS[member].inputs.values(), STEPS])
    return documented(f"framing_{member}", summary, replies.MEMBERS[member], inputs, tag="Framing")


@_documented("joist", "How far a joist can span")
class Joist(MemberLookUp):
    """With `span`, it also checks that span and gives the longest cantilever. With `cantilever`, it checks that too."""

    member = "joist"


@_documented("beam", "How far a beam can span")
class Beam(MemberLookUp):
    """The span between posts, for a beam that carries joists from one side. With `span`, it also checks that span."""

    member = "beam"


@_documented("post", "How tall a deck post can be")
class Post(MemberLookUp):
    """The height to the underside of the beam. With `height`, it also checks that height."""

    member = "post"


@_documented("footing", "How big a deck footing must be")
class Footing(MemberLookUp):
    """The least plain concrete footing under a post, both square and round."""

    member = "footing"


@_documented("ledger", "How far apart a ledger's fasteners can be")
class Ledger(MemberLookUp):
    """The spacing of 1/2 in lag screws or bolts. With `spacing`, it also checks that spacing."""

    member = "ledger"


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
    return [member, *described, parameter(FORMAT)]


@documented_table("framing_table", "A whole framing table", replies.TABLE, _table_parameters(), "Framing")
class MemberTable(ReadingView):
    """The table that builders know, such as joist size by spacing. Each cell is the look-up for its inputs."""

    def read(self, catalogue: Catalogue, typed: dict[str, object], **path: str) -> Any:
        if (member := path["member"]) not in LOOK_UPS:
            raise NotFound(f"There is no such table. Choose one of {', '.join(LOOK_UPS)}.")
        suffix = take(typed, FORMAT).get("format", "json")
        job = read_table(member, typed)
        spend(self.request, "lookups", table_size(member) - 1)  # The throttle has counted one.
        return table_reply(fill_table(member, job), replies.TABLE, suffix, catalogue.version)
