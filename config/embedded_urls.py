"""The routes of a request under /embed/.

Of two routes with one name, `reverse` takes the later. So a link to a page that can be embedded stays in the frame,
and any other leads to the ordinary site.
"""

from django.urls import include, path

from config import urls

handler400, handler403, handler404, handler500 = urls.handler400, urls.handler403, urls.handler404, urls.handler500

urlpatterns = [*urls.urlpatterns, path("embed/", include("apps.embedding.urls"))]
