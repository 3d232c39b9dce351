"""What comes with a spreadsheet of sites. The admin's page and the command both go through this form."""

from typing import Any

from django import forms

from apps.accounts.states import STATES
from apps.common.spreadsheets.limits import MOST_BYTES, MOST_MEGABYTES
from apps.common.spreadsheets.problems import FileError
from apps.common.spreadsheets.sheets import FORMATS
from apps.datasets.fields import DateField, TextField, reading_choice
from apps.engine.standalone import WALL_INPUTS
from apps.sites.importing.reading import SiteFile, read_sites
from apps.sites.models import NamedSite

_WIND_UNITS, _SNOW_UNITS = ("mph", "m/s", "km/h"), ("psf", "kPa")


def _column(label: str) -> TextField:
    return TextField(label=label, help_text="Its heading, or its letter, as in “column C”.", required=False)


class ImportForm(forms.Form):
    """Once it is valid, `read` has the file's sites. The other fields fill in what the file leaves out."""

    file = forms.FileField(help_text=f"{FORMATS}, up to {MOST_MEGABYTES} MB.", allow_empty_file=True)
    edition = reading_choice("ASCE 7 edition", WALL_INPUTS["edition"].help, WALL_INPUTS["edition"].choices)
    speed_level = reading_choice("Speed level", WALL_INPUTS["speed_level"].help, WALL_INPUTS["speed_level"].choices)
    snow_level = reading_choice(
        "Snow level", "If nothing says, loads are taken at allowable-stress level.", NamedSite.SnowLevel.choices
    )
    state = reading_choice("State", "For rows that name none.", STATES)
    source = TextField(
        max_length=300, required=False, help_text="The ordinance, form or look-up that gives the figures."
    )
    source_url = forms.URLField(label="Link to the source", max_length=500, required=False, assume_scheme="https")
    source_date = DateField(label="Date of the source", help_text="When the source was issued or took effect.")
    checked_on = DateField(help_text="When someone compared the figures with the source. Empty if nobody has.")
    wind_unit = reading_choice("Unit of wind speed", "For speeds that have none.", {u: u for u in _WIND_UNITS})
    snow_unit = reading_choice("Unit of snow load", "For loads that have none.", {u: u for u in _SNOW_UNITS})
    name_column = _column("Column of names")
    wind_column = _column("Column of Risk Category II speeds")
    snow_column = _column("Column of snow loads")
    sheet = TextField(required=False, help_text="Left empty, every sheet that has sites is read.")

    read = SiteFile()

    def clean(self) -> dict[str, Any]:
        if not self.errors:
            try:
                self.read = read_sites(self.cleaned_data["file"].read(MOST_BYTES + 1), self.cleaned_data)
            except FileError as error:
                self.add_error("file", forms.ValidationError(error.problems))
        return self.cleaned_data
