from typing import Any

from django.contrib import admin
from django.http import HttpRequest, HttpResponse

from apps.products.changes import catalog_locked


class ForStaff:
    """Any staff account keeps the catalog, as it does on the staff pages."""

    def has_module_permission(self, request: HttpRequest, *args: Any, **kwargs: Any) -> bool:
        return request.user.is_active and request.user.is_staff

    has_view_permission = has_add_permission = has_change_permission = has_delete_permission = has_module_permission


class CatalogAdmin(ForStaff, admin.ModelAdmin[Any]):
    actions = None

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        """Addresses, reports and the catalog's files all know a record by its slug."""
        return [*self.readonly_fields, "slug"] if obj else self.readonly_fields

    def get_prepopulated_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        return {} if obj else self.prepopulated_fields

    def changeform_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if request.method != "POST":
            return super().changeform_view(request, *args, **kwargs)
        with catalog_locked():
            return super().changeform_view(request, *args, **kwargs)

    def delete_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        with catalog_locked():
            return super().delete_view(request, *args, **kwargs)
