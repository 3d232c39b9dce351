from http import HTTPStatus


def problem_of(response, status):
    """Holds a reply, from Django's test client or from httpx, to RFC 9457, and returns its body."""
    assert response.status_code == status, response.content[:500]
    assert response.headers["Content-Type"] == "application/problem+json"
    body = response.json()
    assert (body["type"], body["title"], body["status"]) == ("about:blank", HTTPStatus(status).phrase, status)
    assert isinstance(body["detail"], str) and body["detail"]
    return body
