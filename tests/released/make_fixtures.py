"""Makes a release's fixtures by running a checkout of its commit. They never need to be made again.

git worktree add ../released 3a12145
python -m tests.released.make_fixtures 3a12145 ../released
"""

import ast
import inspect
import json
import lzma
import re
import sqlite3
import subprocess
import sys
import tarfile
import tempfile
from contextlib import closing
from pathlib import Path

from tests.released import signatures
from tests.released.databases import FIXTURES, WITH_SIGNATURES, run_python
from tests.support.servers import PostgresServer, program
from tests.support.stack import bare_environment

IN_EVERY_RELEASE = [
    "apps/engine/**/*.py",
    "apps/*/models.py",
    *(f"apps/datasets/{name}.py" for name in ("catalogue", "entries", "statistics")),
    *(f"apps/calculations/{name}.py" for name in ("answers", "layouts", "selector")),
    "apps/accounts/keys.py",
    "apps/reports/tasks.py",
    *(f"config/{name}.py" for name in ("__init__", "cli", "settings", "wsgi")),
]
# These keep their names and, where signatures are recorded, their parameters and their classes' members.
PUBLIC_MODULES = {
    "6e5b3dc": IN_EVERY_RELEASE,
    "3a12145": [
        *IN_EVERY_RELEASE,
        *(f"apps/catalogue/{name}.py" for name in ("cache", "entries", "fingerprints")),
        "apps/products/changes.py",
    ],
}
# The other logic modules of these apps keep their paths and their names.
LOGIC_OF = {"6e5b3dc": [], "3a12145": ["accounts", "calculations", "common", "projects", "reports"]}
NOT_LOGIC = {
    *("admin", "api", "apps", "form", "forms", "management", "migrations", "pages", "replies", "serializers"),
    *("templatetags", "urls", "views", "__main__"),
}


def stored_in(node):
    return [name.id for name in ast.walk(node) if isinstance(name, ast.Name) and isinstance(name.ctx, ast.Store)]


def defined_names(path):
    """The public names that a module defines at its top level, or lists in `__all__`."""
    names = set()
    for node in ast.parse(path.read_text()).body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            names.add(node.name)
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            stored = stored_in(node)
            bound_inside = set(stored_in(node.value))
            names |= set(ast.literal_eval(node.value)) if stored == ["__all__"] else set(stored) - bound_inside
    return sorted(name for name in names if not name.startswith("_"))


def listing(checkout, paths, left_out=()):
    lines = []
    for path in sorted(paths):
        module = ".".join(path.relative_to(checkout).with_suffix("").parts).removesuffix(".__init__")
        lines.append(" ".join([f"{module}:", *(name for name in defined_names(path) if name not in left_out)]) + "\n")
    return "".join(lines)


def write_names(checkout, fixtures):
    public = {path for pattern in PUBLIC_MODULES[fixtures.name] for path in checkout.glob(pattern)}
    logic = {
        path
        for app in LOGIC_OF[fixtures.name]
        for path in checkout.glob(f"apps/{app}/**/*.py")
        if NOT_LOGIC.isdisjoint(path.relative_to(checkout / "apps").with_suffix("").parts)
    }
    names = listing(checkout, public)
    (fixtures / "names.txt").write_text(names + listing(checkout, logic - public, left_out=["logger"]))
    if fixtures.name in WITH_SIGNATURES:
        described = run_python(inspect.getsource(signatures), names, checkout)
        (fixtures / "signatures.json.xz").write_bytes(lzma.compress(described.encode()))


def write_schema(checkout, fixtures):
    (schema,) = checkout.glob("config/**/openapi.json")
    (fixtures / "openapi.json.xz").write_bytes(lzma.compress(schema.read_bytes()))


def populate(checkout, fixtures, folder, name, **variables):
    """Uses the released site, writes down what it then says, and returns a way to run more of its commands."""
    variables |= bare_environment() | {"SPANWISE_DATA_DIR": str(folder), "PYTHONDONTWRITEBYTECODE": "1"}

    def manage(*arguments):
        command = [sys.executable, "manage.py", *arguments]
        return subprocess.run(command, cwd=checkout, env=variables, check=True, stdout=subprocess.PIPE).stdout

    manage("prepare")
    script = (fixtures / "use_site.py.txt").read_text()
    facts = json.loads(manage("shell", "--verbosity=0", "--command", script))
    (fixtures / f"{name}.json").write_text(json.dumps(facts, indent=1, ensure_ascii=False) + "\n")
    return manage


def write_sqlite(checkout, fixtures, folder):
    manage = populate(checkout, fixtures, folder, "sqlite")
    with closing(sqlite3.connect(folder / "spanwise.sqlite3")) as database:
        database.execute("VACUUM INTO ?", [str(folder / "copy")])
    (fixtures / "sqlite.db.xz").write_bytes(lzma.compress((folder / "copy").read_bytes()))
    manage("export_catalogue", str(folder / "catalogue"))
    with tarfile.open(fixtures / "catalogue.tar.xz", "w:xz") as archive:
        archive.add(folder / "catalogue", "catalogue")


def write_postgresql(checkout, fixtures, folder):
    with PostgresServer() as server:
        populate(checkout, fixtures, folder, "postgresql", DATABASE_URL=server.url)
        command = [program("pg_dump"), "--inserts", "--no-owner", "--no-privileges", server.url]
        dump = subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout
    only_sql = re.sub(rb"(?m)^\\(un)?restrict .*$", b"", dump)
    (fixtures / "postgresql.sql.xz").write_bytes(lzma.compress(only_sql))


if __name__ == "__main__":
    released, fixtures = Path(sys.argv[2]).resolve(), FIXTURES / sys.argv[1]
    write_names(released, fixtures)
    write_schema(released, fixtures)
    for write in (write_sqlite, write_postgresql):
        with tempfile.TemporaryDirectory() as scratch:
            write(released, fixtures, Path(scratch))
