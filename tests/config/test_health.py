import shutil
from datetime import timedelta

from django.utils import timezone

from apps.common.models import WorkerHeartbeat
from apps.reports import tasks


def readiness(client):
    response = client.get("/ready/")
    assert response.status_code == 200
    return response.json()["status"], {
        name: check for name, check in response.json()["checks"].items() if check != "ok"
    }


def test_health_needs_no_database(client):
    assert client.get("/health/").json() == {"status": "ok"}


def test_a_site_without_its_catalog_is_not_ready(client, db):
    response = client.get("/ready/")
    assert (response.status_code, response.json()["checks"]) == (503, {"database": "ok", "catalogue": "not_loaded"})


def test_a_site_is_degraded_unless_a_worker_has_run_a_task_lately(client, catalog):
    assert readiness(client) == ("degraded", {"worker": "not_heard_from"})
    tasks.sweep(timezone.now().isoformat())
    assert readiness(client) == ("ok", {})
    WorkerHeartbeat.objects.update(heard_at=timezone.now() - timedelta(seconds=21))
    assert readiness(client) == ("degraded", {"worker": "not_heard_from"})


def test_a_full_disk_is_noticed(client, catalog, monkeypatch, settings):
    tasks.sweep(timezone.now().isoformat())
    usage = {settings.DATA_DIR: shutil.disk_usage(settings.DATA_DIR)._replace(free=4096)}
    monkeypatch.setattr(shutil, "disk_usage", usage.get)
    assert readiness(client) == ("degraded", {"disk": "full"})


def test_probes_answer_by_address_and_nothing_else_does(client, catalog):
    replies = [client.get(path, HTTP_HOST="192.0.2.7:8000") for path in ("/health/", "/ready/", "/api/v1/ping/")]
    assert [reply.status_code for reply in replies] == [200, 200, 400]
    assert "no-store" in replies[1]["Cache-Control"]
