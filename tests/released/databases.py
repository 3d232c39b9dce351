"""Sites that start from the databases that each release made."""

import json
import lzma
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from pathlib import Path

import psycopg

from tests.support.stack import ROOT, Stack, bare_environment

FIXTURES = Path(__file__).with_name("fixtures")
RELEASES = ("6e5b3dc", "3a12145")
# Of 6e5b3dc only the names are promised.
WITH_SIGNATURES = RELEASES[1:]


def unpacked(release, name):
    return lzma.decompress((FIXTURES / release / f"{name}.xz").read_bytes())


def run_python(code, text, checkout=ROOT):
    """What a script prints for this input. It has a process of its own, since config.wsgi sets up a web server."""
    with tempfile.TemporaryDirectory() as folder:
        variables = {"SPANWISE_DATA_DIR": folder, "DJANGO_SETTINGS_MODULE": "config.settings"}
        command = [sys.executable, "-c", code]
        done = subprocess.run(
            command, input=text, cwd=checkout, env=bare_environment() | variables, capture_output=True, text=True
        )
    assert done.returncode == 0, done.stderr
    return done.stdout


class ReleasedSite(Stack):
    """The released database, not yet migrated, with nothing running. `facts` is what the release said about it."""

    def __init__(self, release, *, embedded):
        super().__init__(embedded=embedded, webs=0, workers=0)
        self.release = release
        self.facts = json.loads((FIXTURES / release / ("sqlite.json" if embedded else "postgresql.json")).read_text())

    def prepare(self):
        if self.database_server:
            with psycopg.connect(self.env["DATABASE_URL"]) as connection:
                connection.execute(unpacked(self.release, "postgresql.sql"))
        else:
            self.sqlite_file.parent.mkdir()
            self.sqlite_file.write_bytes(unpacked(self.release, "sqlite.db"))

    def tables(self):
        """Every row of every table, as {table: {primary key: {column: value}}}, read without the models."""
        if self.database_server:
            connection = psycopg.connect(self.env["DATABASE_URL"])
            listing = "SELECT tablename FROM pg_tables WHERE schemaname = 'public'"
        else:
            connection = sqlite3.connect(self.sqlite_file)
            listing = "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'sqlite%'"
        tables = {}
        with closing(connection):
            for (table,) in connection.execute(listing).fetchall():
                cursor = connection.execute(f'SELECT * FROM "{table}"')
                columns = [column[0] for column in cursor.description]
                key = next((name for name in ("id", "report_id") if name in columns), columns[0])
                rows = [dict(zip(columns, row, strict=True)) for row in cursor]
                tables[table] = {row[key]: row for row in rows}
        return tables
