def test_health_needs_no_database(client):
    assert client.get("/health/").json() == {"status": "ok"}


def test_a_site_without_its_catalogue_is_not_ready(client, db):
    response = client.get("/ready/")
    assert (response.status_code, response.json()["checks"]) == (503, {"database": "ok", "catalogue": "not_loaded"})


def test_probes_answer_by_address_and_nothing_else_does(client, catalogue):
    replies = [client.get(path, HTTP_HOST="192.0.2.7:8000") for path in ("/health/", "/ready/", "/api/v1/ping/")]
    assert [reply.status_code for reply in replies] == [200, 200, 400]
    assert "no-store" in replies[1]["Cache-Control"]
