"""Settings for the test process: a temporary data folder, a database of its own, and nothing sent to Redis."""

import atexit
import os
import shutil
import tempfile
from unittest import mock

_folder = tempfile.mkdtemp(prefix="spanwise-tests-")
atexit.register(shutil.rmtree, _folder, ignore_errors=True)

_environment = {"SPANWISE_DATA_DIR": _folder, "DATABASE_URL": os.environ.get("DATABASE_URL", "")}
with mock.patch.dict(os.environ, _environment, clear=True):
    from config.settings import *  # noqa: F403
    from config.settings import DATABASES, LOGGING

_name = f"test_spanwise_{os.getpid()}" if _environment["DATABASE_URL"] else f"{_folder}/test.sqlite3"
DATABASES["default"]["TEST"] = {"NAME": _name}
LOGGING["root"]["handlers"] = []  # pytest shows the logs of a failed test
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
SPANWISE_RATE_LIMITS = False
