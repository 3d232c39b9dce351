import pytest


@pytest.fixture
def get(client, catalog):
    """`get("footing/", lateral_load="200 lb")` gives the reply's JSON, having checked its status."""

    def request(path, expect=200, **query):
        response = client.get(f"/api/v1/{path}", query)
        assert response.status_code == expect, response.text
        assert response["Content-Type"] == ("application/json" if expect == 200 else "application/problem+json")
        return response.json()

    return request
