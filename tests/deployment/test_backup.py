"""Runs the manual's own commands."""

import contextlib
import os
import re
import shlex
import subprocess
from pathlib import Path

from tests.support import smoke
from tests.support.servers import program
from tests.support.stack import MANAGE, ROOT, Stack, bare_environment, fresh_database

MAKE_A_KEY = """
from django.contrib.auth.models import User
from apps.accounts.keys import create_key
print(create_key(User.objects.create_user("dealer"), "Quoting tool")[1])
"""


def manual(heading):
    """The commands that back up and that restore."""
    section = (ROOT / "docs/deployment.md").read_text().partition(f"### {heading}\n")[2]
    return re.findall(r"```sh\n(.*?)```", section, re.DOTALL)[:2]


def shell(script, folder, variables):
    script = f'spanwise() {{ {shlex.join(MANAGE)} "$@"; }}\n{script}'
    return subprocess.run(["sh", "-ec", script], cwd=folder, env=variables, capture_output=True, text=True)


def test_a_restored_site_has_its_pdfs_and_keys_and_finishes_what_was_queued(embedded, tmp_path):
    back_up, restore = manual("SQLite" if embedded else "PostgreSQL")
    tools = {} if embedded else {"PATH": f"{Path(program('pg_dump')).parent}:{os.environ['PATH']}"}
    with Stack(embedded=embedded, env=tools) as old:
        issued = smoke.order_report(old.url)
        key = {"Authorization": f"Bearer {old.python(MAKE_A_KEY).strip()}"}
        pdf = smoke.collect_report(old.url, issued)
        old.kill_worker()
        queued = old.client.post("/api/v1/reports/", json=smoke.ORDER, headers=key).json()["id"]
        answer = old.client.get(smoke.LOOKUP).json()
        shell(back_up, tmp_path, old.env).check_returncode()

    with contextlib.ExitStack() as cleanup:
        place = {"SPANWISE_DATA_DIR": str(tmp_path / "restored")}
        if not embedded:
            place["DATABASE_URL"] = cleanup.enter_context(fresh_database(os.environ["DATABASE_URL"]))
        shell(restore, tmp_path, bare_environment() | tools | place).check_returncode()

        new = cleanup.enter_context(Stack(embedded=embedded, env=place))
        assert smoke.collect_report(new.url, issued) == pdf
        assert new.client.get(smoke.LOOKUP).json() == answer
        assert [report["id"] for report in new.client.get("/api/v1/reports/", headers=key).json()["results"]] == [
            queued
        ]
        smoke.order_report(new.url)
        smoke.collect_report(new.url, queued)


def test_a_backup_is_never_of_nothing_nor_over_another(tmp_path):
    variables = bare_environment() | {"SPANWISE_DATA_DIR": str(tmp_path)}
    assert "There is no database" in shell("spanwise backup copy", tmp_path, variables).stderr

    (tmp_path / "spanwise.sqlite3").touch()
    (tmp_path / "copy").write_text("yesterday's")
    assert "File exists" in shell("spanwise backup copy", tmp_path, variables).stderr
    assert (tmp_path / "copy").read_text() == "yesterday's"
