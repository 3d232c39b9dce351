from django.urls import include, path

from apps.projects.api import surveys as surveys_api
from apps.projects.api import views as api
from apps.projects.pages import adding, changes, site, site_plan, survey, views

pages = [
    path("", views.listing, name="list"),
    path("current/", views.current, name="current"),
    path("new/", changes.new, name="new"),
    path("add/", adding.add, name="add"),
    path("add/confirm/", adding.offer, name="offer"),
    path("view/<uuid:key>/", views.view, name="view"),
    path("view/<uuid:view_key>/materials.csv", views.materials_csv, name="view_materials"),
    path("view/<uuid:key>/survey/", survey.picture, name="survey_picture"),
    path("<uuid:id>/", views.detail, name="detail"),
    path("<uuid:id>/materials.csv", views.materials_csv, name="materials"),
    path("<uuid:id>/details/", changes.save_details, name="details"),
    path("<uuid:id>/items/<str:item>/", changes.change_item, name="item"),
    path("<uuid:id>/site/", site.preview, name="site"),
    path("<uuid:id>/site/save/", site.save, name="save_site"),
    path("<uuid:id>/site-plan/", site_plan.preview, name="site_plan"),
    path("<uuid:id>/site-plan/save/", site_plan.save, name="save_site_plan"),
    path("<uuid:id>/survey/", survey.change, name="survey"),
    path("<uuid:id>/seen/", site.mark_seen, name="mark_seen"),
    path("<uuid:id>/keep/", changes.keep, name="keep"),
    path("<uuid:id>/delete/", changes.delete, name="delete"),
]
urlpatterns = [
    path("projects/", include((pages, "projects"))),
    path("api/v1/projects/", api.Projects.as_view(), name="api-projects"),
    path("api/v1/projects/<uuid:id>/", api.OneProject.as_view(), name="api-project"),
    path("api/v1/projects/<uuid:id>/items/", api.Items.as_view(), name="api-project-items"),
    path("api/v1/projects/<uuid:id>/survey/", surveys_api.Survey.as_view(), name="api-project-survey"),
]
