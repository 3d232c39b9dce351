import os

import pytest


@pytest.fixture
def committed():
    """Holds a file to what the code now gives. Under bin/schema it rewrites the file instead."""

    def compare(path, text):
        if os.environ.get("SPANWISE_UPDATE_CONTRACT"):
            path.write_text(text, encoding="utf-8")
        assert path.read_text(encoding="utf-8") == text, f"{path.name} has drifted: run bin/schema, and read the diff"

    return compare
