"""The trade's words give the same answer at every way in."""

import pytest

from tests.calculations.pages.conftest import visit  # noqa: F401

# ruff: noqa: F811
TRADE = {"species": "Southern Pine", "size": "2 \N{MULTIPLICATION SIGN} 10", "spacing": "16oc"}
PLAIN = {"species": "southern-pine", "size": "2x10", "spacing": "16 in"}


def test_a_member_on_its_page_and_in_the_api(client, visit):
    trade, plain = (client.get("/api/v1/framing/joist/", typed).json() for typed in (TRADE, PLAIN))
    assert trade == plain and trade["status"] == "ok"
    page = visit("/framing/joist/", **TRADE)
    assert page.answer == visit("/framing/joist/", **PLAIN).answer and page.fields["size"] == "2x10"


def test_a_batch(client, catalog):
    jobs = [
        {"height": "6 ft", "wind_speed": "115", "exposure": "B", "length": length, "spacing": gap, "post_size": post}
        for length, gap, post in (("60 lf", "6oc", "2 3/8"), ("60 ft", "6 ft", "2-3/8"))
    ]
    requests = [{"product": "chain-link", "question": "check", "inputs": inputs} for inputs in jobs]
    reply = client.post("/api/v1/batch/", {"requests": requests}, content_type="application/json")
    trade, plain = reply.json()["results"]
    assert trade == plain and "errors" not in trade


@pytest.mark.parametrize(
    ("path", "trade", "plain"),
    [
        ("framing/post/table/", {"species": "Hem Fir"}, {"species": "hem-fir"}),
        (
            "products/wood-5-4/table/",
            {"species": "SYP", "spacing": "16oc"},
            {"species": "southern-pine", "spacing": "16in"},
        ),
    ],
)
def test_a_table(client, catalog, path, trade, plain):
    first, second = (client.get(f"/api/v1/{path}", typed) for typed in (trade, plain))
    assert first.status_code == 200 and first.json() == second.json()
