import json

import lxml.html

DEALER = "https://www.example.com"
LIVE = {"HX-Request": "true"}
FENCE = "kind=fence&height=6ft&wind_speed=115&exposure=C&length=100"
PLAN = "product=wood-fence&height=6ft&wind_speed=115&exposure=B&side1=40ft&side2=25ft&gate1_1_at=8ft&gate1_1_width=4ft"
DECK = "width=16ft&depth=12ft&height=2ft&board=trex-enhance&species=southern-pine"


def may_frame(response):
    """Who may frame a reply, by both of the headers that say so."""
    policy = dict(f"{each} ".split(" ", 1) for each in response["Content-Security-Policy"].split("; "))
    ancestors = policy["frame-ancestors"].split()
    assert response.get("X-Frame-Options") == ("DENY" if ancestors == ["'none'"] else None)
    return [] if ancestors == ["'none'"] else ancestors


def news(response):
    (written,) = lxml.html.fromstring(response.text).xpath("//@data-news")
    return json.loads(written)
