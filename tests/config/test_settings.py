import re
import runpy
import stat
import subprocess
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.core.exceptions import ImproperlyConfigured

from config import environment
from tests.support.stack import MANAGE, ROOT, bare_environment

PUBLIC = {"SPANWISE_BASE_URL": "https://spans.example.com"}


@pytest.fixture
def manage(tmp_path):
    def run(*arguments, **variables):
        variables = bare_environment() | {"SPANWISE_DATA_DIR": str(tmp_path)} | variables
        return subprocess.run([*MANAGE, *arguments], env=variables, capture_output=True, text=True, timeout=120)

    return run


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("PORT", "eighty"),
        ("PORT", "70000"),
        ("SPANWISE_BASE_URL", "spans.example.com"),
        ("SPANWISE_BASE_URL", "https://example.com/spans/"),
        ("SPANWISE_DATA_DIR", "/dev/null/data"),
        ("SPANWISE_RATE_LIMITS", "no"),
        ("SPANWISE_RATES", "reports=5"),
        ("SPANWISE_RATES", "report=5/5/60"),
        ("SPANWISE_TRUSTED_PROXIES", "proxy"),
        ("DATABASE_URL", "mysql://user:hunter2@127.0.0.1/spanwise"),
        ("REDIS_URL", "redis://:hunter2@127.0.0.1:port"),
    ],
)
def test_a_bad_setting_is_named_without_its_password(monkeypatch, tmp_path, name, value):
    monkeypatch.setenv("SPANWISE_DATA_DIR", str(tmp_path))
    monkeypatch.setenv(name, value)
    with pytest.raises(ImproperlyConfigured, match=name) as refusal:
        runpy.run_path(ROOT / "config/settings.py")
    assert "hunter2" not in str(refusal.value)


def test_a_bad_setting_stops_a_command_with_one_line(manage):
    done = manage("start", PORT="eighty")
    assert (done.returncode, done.stderr) == (1, "PORT must be a whole number from 1 to 65535, not 'eighty'.\n")


def test_a_command_prints_any_letter_where_the_locale_is_ascii(manage, tmp_path):
    (tmp_path / "rails.csv").write_text("Specimen,Peak load (lb),Prüfer\nA,900,x\nB,910,y\n", encoding="utf-8")
    done = manage("inspect_dataset", tmp_path / "rails.csv", PYTHONIOENCODING="ascii")
    assert "Prüfer" in done.stdout


def test_one_limit_can_be_changed_alone(monkeypatch):
    monkeypatch.setenv("RATES", "reports=5/50/60")
    changed = environment.rates("RATES", {"lookups": (1, 2, 3), "reports": (4, 5, 6)})
    assert changed == {"lookups": (1, 2, 3), "reports": (5, 50, 60)}


def test_processes_that_start_together_agree_on_a_private_secret(tmp_path):
    path = tmp_path / "secret-key"
    with ThreadPoolExecutor(8) as pool:
        (secret,) = set(pool.map(environment.stored_secret, [path] * 8))
    assert len(secret) >= 50 and secret != environment.stored_secret(tmp_path / "another")
    assert stat.S_IMODE(path.stat().st_mode) == 0o600


@pytest.mark.slow
def test_an_https_address_is_all_that_the_deployment_checks_need(manage):
    done = manage("check", "--deploy", "--fail-level=DEBUG", **PUBLIC)
    assert (done.returncode, done.stderr) == (0, "")
    assert "no issues (0 silenced)" in done.stdout


@pytest.mark.slow
def test_an_https_site_will_not_start_without_its_proxy(manage):
    assert "Set SPANWISE_TRUSTED_PROXIES" in manage("web", **PUBLIC).stderr


@pytest.mark.slow
def test_without_a_mail_server_only_a_private_site_prints_its_emails(manage):
    send = ("sendtestemail", "contractor@example.com")
    assert "To: contractor@example.com" in manage(*send).stdout
    public = manage(*send, **PUBLIC)
    assert public.stdout == "" and "SPANWISE_SMTP_HOST is not set" in public.stderr


def test_the_manual_lists_every_variable():
    source = "".join((ROOT / "config" / name).read_text() for name in ("settings.py", "environment.py"))
    read = set(re.findall(r'\(\s*"(SPANWISE_\w+|PORT|\w+_URL)"', source))
    listed = set(re.findall(r"^\| `([A-Z_]+)`", (ROOT / "docs/settings.md").read_text(), re.MULTILINE))
    assert read == listed
