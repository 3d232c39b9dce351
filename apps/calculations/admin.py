from django.contrib import admin
from django.db import models

from apps.calculations.models import NamedSite


@admin.register(NamedSite)
class NamedSiteAdmin(admin.ModelAdmin[NamedSite]):
    list_display = ["name", "state", "wind_speed", "speed_level", "edition", "snow_load", "checked_on"]
    list_filter = ["state"]
    search_fields = ["name", "source"]
    formfield_overrides = {models.URLField: {"assume_scheme": "https"}}
    fieldsets = [
        (None, {"fields": ["name", "state"]}),
        ("Figures", {"fields": ["wind_speed", "speed_level", "edition", "snow_load"]}),
        ("Where they came from", {"fields": ["source", "source_url", "checked_on"]}),
    ]
