import pytest

REPORT = "/api/v1/reports/00000000-0000-4000-8000-000000000000/"
ORIGIN = {"Origin": "https://shop.example"}
pytestmark = pytest.mark.django_db


@pytest.mark.parametrize(
    "path", ["/account/sign-in/", "/admin/login/", "/api/v1/docs/", "/api/v1/ping/", "/nowhere/", "/static/favicon.svg"]
)
def test_every_reply_has_a_strict_policy(client, path):
    response = client.get(path)
    policy = dict(directive.split(" ", 1) for directive in response["Content-Security-Policy"].split("; "))
    assert policy["default-src"] == "'self'"
    assert policy["frame-ancestors"] == policy["object-src"] == policy["base-uri"] == "'none'"
    assert set(" ".join(policy.values()).split()) == {"'self'", "'none'", "data:"}
    assert response["X-Content-Type-Options"] == "nosniff"
    assert response["Referrer-Policy"] == "same-origin"  # A report's address is its secret.


@pytest.mark.parametrize("path", ["/api/v1/ping/", "/api/v1/schema/", "/api/v1/nowhere/", REPORT, f"{REPORT}pdf/"])
def test_any_site_may_read_the_api_and_its_errors_without_cookies(client, path):
    response = client.get(path, headers=ORIGIN)
    assert response["Access-Control-Allow-Origin"] == "*"
    assert {"ETag", "Retry-After"} <= set(response["Access-Control-Expose-Headers"].split(", "))
    assert "Access-Control-Allow-Credentials" not in response


def preflight(client, path):
    return client.options(path, headers=ORIGIN | {"Access-Control-Request-Method": "POST"})


@pytest.mark.parametrize("path", ["/api/v1/batch/", "/api/v1/products/wood-fence/plan/"])
def test_any_site_may_post_what_stores_nothing_without_cookies(client, catalog, path):
    refused = client.post(path, {}, "application/json", headers=ORIGIN)
    response = preflight(client, path)
    assert refused.status_code == 400
    for each in (response, refused):
        assert each["Access-Control-Allow-Origin"] == "*"
        assert "Access-Control-Allow-Credentials" not in each
    assert "POST" in response["Access-Control-Allow-Methods"]
    assert {"authorization", "content-type"} <= set(response["Access-Control-Allow-Headers"].split(", "))


@pytest.mark.parametrize(
    "path", ["/api/v1/reports/", f"{REPORT}review/", "/api/v1/projects/", "/api/v1/datasets/", "/account/sign-in/"]
)
def test_no_other_site_may_write(client, path):
    assert "Access-Control-Allow-Origin" not in preflight(client, path)


def test_a_session_cookie_is_nothing_to_the_api(admin_client):
    assert admin_client.get("/api/v1/reports/").status_code == 401
