from tests.support import smoke
from tests.support.stack import Stack

PUBLIC = {"SPANWISE_BASE_URL": "https://spans.example.com", "SPANWISE_TRUSTED_PROXIES": "127.0.0.1"}
PLAIN = {"Host": "spans.example.com", "X-Forwarded-For": "192.0.2.1"}
SECURE = PLAIN | {"X-Forwarded-Proto": "https"}


def test_a_public_site_insists_on_https_except_for_its_probes():
    with Stack(workers=0, env=PUBLIC) as site:
        redirect = site.client.get("/account/sign-in/", headers=PLAIN)
        assert redirect.headers["Location"] == "https://spans.example.com/account/sign-in/"
        assert site.client.get("/ready/").status_code == 200
        assert site.client.get(smoke.LOOKUP, headers=SECURE).status_code == 200

        page = site.client.get("/account/sign-in/", headers=SECURE)
        assert page.headers["Strict-Transport-Security"].startswith("max-age=2592000")
        assert "Secure" in page.headers["Set-Cookie"]
        assert '"client":"192.0.2.1"' in site.log()
