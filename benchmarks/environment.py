"""A Python with the run-time requirements alone. Among the test tools, pint and DRF load 20 MB that no site has."""

import contextlib
import subprocess
import sys
import tempfile
from collections.abc import Iterator

from tests.support.stack import ROOT


@contextlib.contextmanager
def deployed_python() -> Iterator[str]:
    with tempfile.TemporaryDirectory(prefix="spanwise-benchmark-") as folder:
        python = f"{folder}/bin/python"
        subprocess.run([sys.executable, "-m", "venv", folder], check=True)
        options = ["--quiet", "--disable-pip-version-check", "--require-hashes"]
        subprocess.run([python, "-m", "pip", "install", *options, "-r", ROOT / "requirements.txt"], check=True)
        yield python
