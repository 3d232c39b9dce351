from django.urls import path

from apps.catalog.api import views

urlpatterns = [
    path("products/", views.ProductList.as_view(), name="products"),
    path("products/<slug:slug>/", views.ProductDetail.as_view(), name="product"),
]
