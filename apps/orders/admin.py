from django.contrib import admin
from django.http import HttpRequest

from apps.orders.descriptions import money, stock_length
from apps.orders.models import Sku
from apps.products.admin.base import ForStaff


@admin.register(Sku)
class SkuAdmin(ForStaff, admin.ModelAdmin[Sku]):
    """For finding a SKU, changing its price or removing it. Only an import, which checks each row, says what one is."""

    list_display = ["__str__", "part", "product", "size", "species", "treatment", "stock_length", "pack", "in_dollars"]
    list_filter = ["species", "product"]
    search_fields = ["number", "part", "size"]
    readonly_fields = [field.name for field in Sku._meta.fields if field.name not in ("id", "price")]

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    @admin.display(description="Length", ordering="length")
    def stock_length(self, sku: Sku) -> str:
        return stock_length(sku.length) if sku.length else ""

    @admin.display(description="Price", ordering="price")
    def in_dollars(self, sku: Sku) -> str:
        return money(sku.price)
