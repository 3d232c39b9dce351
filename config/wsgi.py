import ctypes
import gc
import os
import platform

from django.core.wsgi import get_wsgi_application
from django.urls import get_resolver

M_MMAP_THRESHOLD = -3

if platform.libc_ver()[0] == "glibc":
    # Left to itself, glibc keeps the memory of each thread's largest reply for ever.
    ctypes.CDLL(None).mallopt(M_MMAP_THRESHOLD, 128 * 1024)

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "config.settings")

application = get_wsgi_application()

# Import every view now, not in the first request, and spare the collector from walking what was imported.
get_resolver().url_patterns  # noqa: B018
gc.freeze()
