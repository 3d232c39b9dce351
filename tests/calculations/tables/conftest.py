import pytest


@pytest.fixture
def table(client, catalog):
    """`table("trex-enhance", format="csv")` gives the response, having checked its status."""

    def request(slug, expect=200, **query):
        response = client.get(f"/api/v1/products/{slug}/table/", query)
        assert response.status_code == expect, response.content
        return response

    return request
