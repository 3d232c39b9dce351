from django.urls import path

from apps.sites.api import Sites

urlpatterns = [path("api/v1/sites/", Sites.as_view(), name="api-sites")]
