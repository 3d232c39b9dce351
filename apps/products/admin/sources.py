from typing import Any

from django.contrib import admin
from django.http import HttpRequest

from apps.products.admin.base import CatalogAdmin
from apps.products.models import Manufacturer, Source


@admin.register(Manufacturer)
class ManufacturerAdmin(CatalogAdmin):
    fields = list_display = ("name", "slug")
    prepopulated_fields = {"slug": ["name"]}


@admin.register(Source)
class SourceAdmin(CatalogAdmin):
    fields = ("title", "slug", "publisher", "reference", "issued", "standards")
    list_display = ("title", "publisher", "reference", "issued")
    prepopulated_fields = {"slug": ["title"]}

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """A source that a product rests on is protected, as one that is cited already is."""
        deleted, counts, _, protected = super().get_deleted_objects(objs, request)
        resting = [f"Product: {product}" for source in objs for product in source.products.all()]
        return deleted, counts, set(), [*resting, *protected]
