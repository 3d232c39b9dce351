from django.urls import include, path

from apps.calculations.api import batch, questions

app_name = "api"

urlpatterns = [
    path("ping/", questions.Ping.as_view(), name="ping"),
    path("products/<slug:slug>/allowable-span/", questions.AllowableSpan.as_view(), name="allowable-span"),
    path(
        "products/<slug:slug>/allowable-wind-load/", questions.AllowableWindLoad.as_view(), name="allowable-wind-load"
    ),
    path("products/<slug:slug>/check/", questions.Check.as_view(), name="check"),
    path("products/<slug:slug>/layout/", questions.Layout.as_view(), name="layout"),
    path("", include("apps.catalog.api.urls")),
    path("selector/", questions.Selector.as_view(), name="selector"),
    path("wind-pressure/", questions.WindPressure.as_view(), name="wind-pressure"),
    path("footing/", questions.Footing.as_view(), name="footing"),
    path("batch/", batch.Batch.as_view(), name="batch"),
]
