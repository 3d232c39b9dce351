import pytest
from django.db import OperationalError

from apps.common.api.problems import flatten
from tests.support.problems import problem_of

pytestmark = pytest.mark.django_db


@pytest.mark.parametrize(
    ("method", "path", "options", "status"),
    [
        ("GET", "/api/v1/products/trex-select-2x6/check/?spacing=wide", {}, 400),
        ("GET", "/api/v1/ping/", {"HTTP_HOST": "elsewhere.example"}, 400),
        pytest.param("GET", "/api/v1/selector/?" + "a=1&" * 3001, {}, 400, id="too many parameters"),
        ("POST", "/api/v1/batch/", {"data": "{", "content_type": "application/json"}, 400),
        ("GET", "/api/v1/reports/", {}, 401),
        ("GET", "/api/", {}, 404),
        ("GET", "/api/v2/ping/", {}, 404),
        ("GET", "/api/v1/products/unknown/", {}, 404),
        ("GET", "/api/v1/products/%00/", {}, 404),
        ("GET", "/api/v1/products/unknown/table/?format=csv", {}, 404),
        ("GET", "/api/v1/reports/00000000-0000-4000-8000-000000000000/pdf/", {}, 404),
        ("DELETE", "/api/v1/ping/", {}, 405),
        ("GET", "/api/v1/batch/", {}, 405),
        ("POST", "/api/v1/schema/", {}, 405),
        ("POST", "/api/v1/docs/", {}, 405),
        ("GET", "/api/v1/reports/", {"HTTP_ACCEPT": "image/png"}, 406),
        ("POST", "/api/v1/batch/", {"data": "requests", "content_type": "text/plain"}, 415),
    ],
)
def test_every_api_error_is_a_problem(client, catalog, method, path, options, status):
    response = client.generic(method, path, **options)
    body = problem_of(response, status)
    assert ("errors" in body) == (status == 400)
    assert ("Allow" in response) or status != 405


def test_nested_errors_have_dotted_names():
    nested = {"items": [{}, {"inputs": {"spacing": ["a", "b"]}, "non_field_errors": ["c"]}], "non_field_errors": ["d"]}
    assert flatten(nested) == {"items.1.inputs.spacing": ["a", "b"], "items.1": ["c"], "non_field_errors": ["d"]}


def test_a_fault_gives_its_request_id_and_nothing_of_the_code(client, monkeypatch):
    def fail(*_):
        raise RuntimeError("inner workings")

    monkeypatch.setattr("apps.accounts.authentication.find_key", fail)
    client.raise_request_exception = False
    response = client.get("/api/v1/ping/", HTTP_AUTHORIZATION="Bearer key")
    assert response["X-Request-ID"] in problem_of(response, 500)["detail"]
    assert "inner workings" not in response.text


@pytest.mark.parametrize(
    ("method", "path", "status", "words"),
    [("GET", "/nowhere/", 404, "Page not found"), ("POST", "/products/", 405, "takes only GET, HEAD")],
)
def test_outside_the_api_an_error_is_a_page_of_the_site(client, method, path, status, words):
    response = client.generic(method, path)
    assert response.status_code == status
    assert words in response.text and "spanwise.css" in response.text


def test_an_error_page_does_without_the_database(admin_client, monkeypatch):
    def fail(*_):
        raise OperationalError

    monkeypatch.setattr("django.contrib.auth.get_user", fail)
    assert admin_client.get("/nowhere/").status_code == 404


@pytest.mark.parametrize("path", ["/account/sign-in/", "/nowhere/"])
def test_a_nul_in_a_cookie_is_no_fault(client, path):
    assert client.get(path, HTTP_COOKIE=r'sessionid="abcdefgh\000"').status_code < 500


def test_a_missing_slash_is_added_without_losing_a_post(client):
    response = client.post("/api/v1/batch", {}, content_type="application/json")
    assert (response.status_code, response.url) == (308, "/api/v1/batch/")
