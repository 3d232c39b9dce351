"""No container engine is needed: the compose file's commands run as processes, on the files that the image holds."""

import re
import secrets
import shutil
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.parse import urlsplit

import psycopg
import pytest
import yaml

from tests.support.crowd import run_crowd
from tests.support.servers import wait_until
from tests.support.stack import ROOT, Stack

SERVICES = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]
DOCKERFILE = (ROOT / "Dockerfile").read_text()
COPIED = re.findall(r"^COPY (\S+) (\S+)$", DOCKERFILE, re.MULTILINE)
DOT_ENV = {"SPANWISE_SECRET_KEY": secrets.token_hex(32), "POSTGRES_PASSWORD": secrets.token_hex(16)}
SIGN_IN_LIMIT = 5


def interpolate(text):
    """Fills in `${NAME:?message}`, the form that has no default."""
    return re.sub(r"\$\$|\$\{(\w+):\?[^}]*\}", lambda match: DOT_ENV[match[1]] if match[1] else "$", text)


class ComposeStack(Stack):
    """Each process has a data folder of its own, as it would in a container."""

    def __init__(self, image, addresses):
        super().__init__(embedded=True, webs=2, workers=2)
        self.image, self.addresses, self.containers = image, addresses, []

    def container(self, service, extra=None):
        variables = {name: interpolate(value) for name, value in SERVICES[service]["environment"].items()}
        for name, address in self.addresses.items():
            variables = {key: value.replace(name, address) for key, value in variables.items()}
        own = {
            "PATH": f"{Path(sys.executable).parent}:{self.env['PATH']}",
            "SPANWISE_DATA_DIR": str(self.folder / secrets.token_hex(4)),
            "SPANWISE_RATE_LIMITS": "on",
            "SPANWISE_RATES": f"sign_in={SIGN_IN_LIMIT}/{SIGN_IN_LIMIT}/600,lookups=100000/100000/60",
        }
        return self.env | variables | own | (extra or {})

    def prepare(self):
        subprocess.run(SERVICES["prepare"]["command"], cwd=self.image, env=self.container("prepare"), check=True)

    def launch(self, service, env=None):
        variables = self.container(service, env)
        self.containers.append((service, variables))
        return self.spawn(SERVICES[service]["command"], variables, cwd=self.image)


def is_healthy(service, variables):
    form, command = SERVICES[service]["healthcheck"]["test"]
    assert form == "CMD-SHELL"
    return subprocess.run(interpolate(command), shell=True, env=variables, capture_output=True).returncode == 0


@pytest.fixture(scope="module")
def site(tmp_path_factory, postgres, redis):
    image = tmp_path_factory.mktemp("image")
    for source, target in COPIED:
        (shutil.copytree if (ROOT / source).is_dir() else shutil.copy)(ROOT / source, image / target)
    user = SERVICES["postgres"]["environment"]["POSTGRES_USER"]
    with psycopg.connect(postgres.url, autocommit=True) as connection:
        connection.execute(f"CREATE USER {user}")
        connection.execute(f"CREATE DATABASE {user} OWNER {user}")
    addresses = {"postgres:5432": f"127.0.0.1:{postgres.port}", "redis:6379": f"127.0.0.1:{redis.port}"}
    with ComposeStack(image, addresses) as running:
        yield running


def test_the_file_passes_the_compose_schema():
    command = [sys.executable, "-m", "check_jsonschema", "--builtin-schema=vendor.compose-spec", "docker-compose.yml"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def test_no_secret_has_a_default():
    variables = [item for service in SERVICES.values() for item in service.get("environment", {}).items()]
    values = {interpolate(value) for name, value in variables if re.search("SECRET|PASSWORD", name)}
    values |= {urlsplit(interpolate(value)).password for name, value in variables if name == "DATABASE_URL"}
    assert values == set(DOT_ENV.values())
    assert not re.search("SECRET|PASSWORD", DOCKERFILE)


def test_nothing_runs_as_root_and_only_the_web_server_is_published():
    image_user = re.findall(r"^USER (\S+)", DOCKERFILE, re.MULTILINE)[-1]
    users = {service.get("user", image_user if "build" in service else "root") for service in SERVICES.values()}
    assert not users & {"root", "0"}
    assert [name for name, service in SERVICES.items() if "ports" in service] == ["web"]


def test_the_build_context_is_exactly_what_the_image_copies():
    rules = (ROOT / ".dockerignore").read_text().splitlines()
    assert "*" in rules
    assert {rule[1:] for rule in rules if rule.startswith("!")} == {source for source, _ in COPIED}


def test_the_health_checks_pass_for_running_services_only(site):
    assert sorted(service for service, _ in site.containers) == ["web", "web", "worker", "worker"]
    wait_until(lambda: all(is_healthy(*container) for container in site.containers), "the health checks")
    with socket.socket() as reserved:  # bound, so that nothing else can listen there
        reserved.bind(("127.0.0.1", 0))
        unstarted = site.container("web", {"PORT": str(reserved.getsockname()[1])})
        assert not is_healthy("web", unstarted) and not is_healthy("worker", unstarted)


def test_a_session_and_a_limit_hold_across_web_servers(site):
    first, second = site.urls
    site.client.get(f"{first}/account/sign-up/")
    form = {"email": "dealer@example.com", "password1": "cedar and larch", "password2": "cedar and larch"}

    def post(url):
        return site.client.post(url, data=form | {"csrfmiddlewaretoken": site.client.cookies["csrftoken"]})

    assert post(f"{second}/account/sign-up/").status_code == 302
    assert "dealer@example.com" in site.client.get(f"{first}/account/").text

    with ThreadPoolExecutor(8) as pool:
        replies = list(pool.map(post, [f"{url}/account/sign-in/" for url in site.urls * 8]))
    refused = [reply for reply in replies if reply.status_code == 429]
    assert len(replies) - len(refused) == SIGN_IN_LIMIT - 1
    assert all(0 < int(reply.headers["Retry-After"]) <= 600 for reply in refused)


def test_fifty_clients_meet_no_error(site):
    run_crowd(site.urls)
    assert '"level":"error"' not in site.log()
