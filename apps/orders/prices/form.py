"""What comes with a price list. The staff page and the command both go through this form."""

from typing import Any

from django import forms

from apps.common.spreadsheets.limits import MOST_BYTES, MOST_MEGABYTES
from apps.common.spreadsheets.problems import FileError
from apps.common.spreadsheets.sheets import FORMATS
from apps.datasets.fields import TextField
from apps.orders.prices.reading import PriceFile, read_prices


class ImportForm(forms.Form):
    """Once it is valid, `read` has the file's SKUs."""

    file = forms.FileField(help_text=f"{FORMATS}, up to {MOST_MEGABYTES} MB.", allow_empty_file=True)
    sheet = TextField(required=False, help_text="Left empty, every sheet that has a price list is read.")
    replace = forms.BooleanField(required=False, label="Remove every SKU that is not in this file")

    read = PriceFile()

    def clean(self) -> dict[str, Any]:
        if not self.errors:
            try:
                self.read = read_prices(self.cleaned_data["file"].read(MOST_BYTES + 1), self.cleaned_data["sheet"])
            except FileError as error:
                self.add_error("file", forms.ValidationError(error.problems))
        return self.cleaned_data
