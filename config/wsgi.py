import gc
import os

from django.core.wsgi import get_wsgi_application
from django.urls import get_resolver

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")

application = get_wsgi_application()

# Import every view now, not in the first request, and spare the collector from walking what was imported.
get_resolver().url_patterns  # noqa: B018
gc.freeze()
