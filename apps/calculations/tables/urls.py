from django.urls import path

from apps.calculations.tables import api, pages

urlpatterns = [
    path("api/v1/products/<slug:slug>/table/", api.TableOfProduct.as_view(), name="api-table"),
    path("products/<slug:slug>/table/", pages.table, name="table"),
    path("compare/", pages.compare, name="compare"),
]
