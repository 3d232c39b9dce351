from django.urls import URLPattern, URLResolver, include, path

from apps.orders import api, pages, staff

of_a_project = [
    path("order/", pages.order_list, name="list"),
    path("order.csv", pages.csv, name="csv"),
    path("estimate/", pages.estimate, name="estimate"),
]
routes: list[URLPattern | URLResolver] = [
    path("projects/<uuid:id>/", include(of_a_project)),
    path("projects/view/<uuid:view_key>/", include(of_a_project)),
    path("projects/<uuid:id>/order/options/", pages.save_options, name="options"),
    path("staff/prices/", staff.prices, name="prices"),
    path("staff/prices/visitors/", staff.show_to_visitors, name="visitors"),
    path("staff/prices/<slug:sheet>.<slug:suffix>", staff.export, name="export"),
]
urlpatterns = [
    path("", include((routes, "orders"))),
    path("api/v1/projects/<uuid:id>/order/", api.ProjectOrder.as_view(), name="api-project-order"),
]
