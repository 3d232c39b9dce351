from django import forms

from apps.accounts.states import STATES
from apps.engine.model.inputs import UNITS
from apps.jobs.serializers import MAX_LABEL
from apps.projects.models import Project


class VersionForm(forms.Form):
    """The version of the project that the page was showing."""

    version = forms.IntegerField(widget=forms.HiddenInput)


class LabelForm(VersionForm):
    label = forms.CharField(max_length=MAX_LABEL, required=False)


class DetailsForm(forms.ModelForm[Project], VersionForm):
    state = forms.ChoiceField(
        choices={"": "Not given", **STATES}, required=False, help_text="It decides who may seal the report."
    )
    units = forms.ChoiceField(choices=UNITS.choices, required=False, help_text="For this page and its report.")

    class Meta:
        model = Project
        fields = ["name", "address", "state", "prepared_for", "building_code", "units"]
        labels = {"name": "Project name", "address": "Site address"}
        help_texts = {"building_code": "The code that the town has adopted, such as 2021 IRC."}
