"""The form of a member's page, and of its table."""

from collections.abc import Collection, Mapping, Sequence

from apps.common import wording
from apps.engine.framing.lookups import LookUp
from apps.engine.model.inputs import Input
from apps.engine.quantities.formatting import write_series
from apps.framing.lookups import LOOK_UPS
from apps.framing.pages.links import BETWEEN_MEMBERS, SHARED
from apps.jobs.pages.address import Address
from apps.jobs.pages.forms import JobForm, usual_values


class MemberForm(JobForm):
    """It keeps what the other members share, and says which of its fields it filled in with examples."""

    def __init__(self, address: Address, question: LookUp, fields: Mapping[str, Input], first: Sequence[str]) -> None:
        self._from_others = {*SHARED, *BETWEEN_MEMBERS, *(["span"] if question.key == "joist" else [])}
        others = {name: LOOK_UPS["joist"].inputs[name] for name in SHARED} | BETWEEN_MEMBERS | dict(question.inputs)
        passing = {name: field for name, field in others.items() if name not in fields}
        super().__init__(address, fields, starter=usual_values(fields.values()), first=first, passing=passing)
        if self.examples:
            labels = write_series([wording.uncapitalized(fields[name].label) for name in self.examples])
            self.notices.append(f"This page has filled in an example for the {labels}. Put in your job's own.")

    def _is_new(self, names: Collection[str]) -> bool:
        return super()._is_new([name for name in names if name not in self._from_others])
