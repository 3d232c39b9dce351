"""A project's name and particulars, as a project and a report both take them."""

from rest_framework import serializers

from apps.accounts.models import MAX_COMPANY, MAX_NUMBER
from apps.accounts.states import STATES
from apps.common.api.fields import Line, StrictSerializer, optional_line

MAX_NAME = 200
MAX_ADDRESS = 300
MAX_CODE = 80
STATE_CODES = {text.lower(): code for code, name in STATES.items() for text in (code, name)}


class DetailsSerializer(StrictSerializer):
    name = Line(max_length=MAX_NAME)
    address = optional_line(MAX_ADDRESS, "The site's.")
    state = optional_line(40, "A US state or territory, by code or name. It decides who may seal the report.")
    prepared_for = optional_line(MAX_NAME, "The client or the building department.")
    building_code = optional_line(
        MAX_CODE,
        "The code that the jurisdiction has adopted. One before 2021 affects decks.",
    )
    contractor = optional_line(MAX_COMPANY, "The contractor's company, for a permit set's title block.")
    contractor_license = optional_line(MAX_NUMBER, "The contractor's license number.")
    contractor_phone = optional_line(MAX_NUMBER, "The contractor's phone number.")

    def validate_state(self, text: str) -> str:
        if text and text.lower() not in STATE_CODES:
            raise serializers.ValidationError("Give a US state or territory, such as MN. Elsewhere, leave it out.")
        return STATE_CODES.get(text.lower(), "")
