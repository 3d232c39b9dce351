from collections.abc import Mapping

from django import forms

from apps.accounts.contractors import CONTRACTOR
from apps.accounts.pages.forms import ContractorForm
from apps.accounts.states import STATES
from apps.engine.model.inputs import UNITS
from apps.jobs.serializers import MAX_LABEL
from apps.projects.checking import DETAILS
from apps.projects.details import MAX_ADDRESS, MAX_CODE, MAX_NAME
from apps.projects.models import Project

LABEL = "label-"
# In a session: the options that wait for a project's next report, under the project's id.
OPTIONS_KEY = "report_options"
OPTION_NAMES = ("change", "detail", "appendix", "paper", "email")


class VersionForm(forms.Form):
    """The version of the project that the page was showing."""

    version = forms.IntegerField(widget=forms.HiddenInput)


class ProjectForm(VersionForm, ContractorForm):
    """A project's details, and a label for each item."""

    name = forms.CharField(label="Project name", max_length=MAX_NAME, required=False)
    address = forms.CharField(label="Site address", max_length=MAX_ADDRESS, required=False)
    state = forms.ChoiceField(
        label="State",
        choices={"": "Not given", **STATES},
        required=False,
        help_text="It decides who may seal the report.",
    )
    prepared_for = forms.CharField(label="Prepared for", max_length=MAX_NAME, required=False)
    building_code = forms.CharField(
        label="Building code",
        max_length=MAX_CODE,
        required=False,
        help_text="The code that the town has adopted, such as 2021 IRC.",
    )
    units = forms.ChoiceField(
        label="Units", choices=UNITS.choices, required=False, help_text="For this page and its report."
    )

    def __init__(self, posted: Mapping[str, str] | None, project: Project) -> None:
        labels = {LABEL + each["id"]: each.get("label", "") for each in project.items}
        stored = {name: getattr(project, name) for name in (*DETAILS, "units", "version")}
        super().__init__(posted, initial=stored | labels, label_suffix="")
        for name in (*labels, *(name for name in posted or () if name.startswith(LABEL))):
            self.fields[name] = forms.CharField(label="Where on the site it goes", max_length=MAX_LABEL, required=False)

    @property
    def details(self) -> list[forms.BoundField]:
        return [self[name] for name in (*DETAILS, "units") if name not in CONTRACTOR]

    @property
    def contractor_details(self) -> list[forms.BoundField]:
        return [self[name] for name in CONTRACTOR]

    @property
    def typed(self) -> dict[str, str]:
        """The fields that were sent. One that was left out is not a request to empty it."""
        sent = [name for name in self.fields if name in self.data and name != "version"]
        return {name: " ".join(self.cleaned_data[name].split()) for name in sent if self.data[name] or name != "units"}
