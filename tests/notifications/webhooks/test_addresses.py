"""The functions that decide where a webhook may go. Nothing here opens a socket."""

from ipaddress import ip_network

import httpx
import pytest
from django.core.exceptions import ValidationError

from apps.notifications.webhooks.addresses import check_url, permitted_addresses

PUBLIC = ["11.0.0.1", "100.128.0.1", "172.32.0.1", "223.255.255.1", "2001:200::1", "2a00::1", "64:ff9b::b00:1"]
NOT_PUBLIC = [
    *("127.0.0.1", "127.255.0.9", "0.0.0.0", "0.1.2.3", "10.1.2.3", "172.16.0.1", "172.31.255.255", "192.168.1.1"),
    *("169.254.1.1", "100.64.0.1", "100.127.255.255", "198.18.0.1", "192.0.2.1", "240.0.0.1", "255.255.255.255"),
    *("::", "::1", "fe80::1", "fd00::1", "fc00::1", "2001:db8::1", "2001::1", "::ffff:127.0.0.1", "::ffff:10.0.0.1"),
    # Python 3.11.7 calls each of these global.
    *("192.0.0.100", "192.88.99.1", "224.0.0.1", "239.1.1.1", "ff02::1", "ff0e::1", "fec0::1", "3fff::1"),
    *("::10.0.0.1", "::ffff:0:a00:1", "::ffff:100.64.0.1", "64:ff9b::a00:1", "64:ff9b:1::b00:1", "2002:a00:1::1"),
]


def permitted(*answers, url="https://hooks.test/"):
    return [str(address) for address in permitted_addresses(httpx.URL(url), lambda host: answers)]


def url_of(address):
    return f"https://[{address}]/" if ":" in address else f"https://{address}/"


@pytest.mark.parametrize("address", PUBLIC)
def test_a_public_address_is_sent_to_over_https_alone(address):
    assert permitted(address) == permitted(url=url_of(address)) == [address]
    assert permitted(address, url="http://hooks.test/") == []
    check_url(url_of(address))


@pytest.mark.parametrize("address", NOT_PUBLIC)
def test_any_other_is_refused_as_a_names_answer_and_in_a_url(address):
    assert permitted(address) == permitted(PUBLIC[0], url=url_of(address)) == []
    with pytest.raises(ValidationError, match="private or local"):
        check_url(url_of(address))


def test_of_a_names_answers_only_the_public_ones_are_kept():
    assert permitted("10.0.0.1", "11.0.0.1", "::1", "::ffff:11.0.0.1", "fe80::1%2", "2a00::1") == [
        "11.0.0.1",
        "2a00::1",
    ]


def test_the_operator_allows_a_network_and_no_more(settings):
    settings.SPANWISE_WEBHOOK_NETWORKS = [ip_network("10.1.0.0/16"), ip_network("fd00::/64")]
    answers = ("10.1.2.3", "10.2.0.1", "127.0.0.1", "::ffff:10.1.0.9", "fd00::5", "fd01::5", "64:ff9b::a01:1")
    assert permitted(*answers) == permitted(*answers, url="http://hooks.test/") == ["10.1.2.3", "10.1.0.9", "fd00::5"]
    check_url("http://10.1.2.3:8080/hook")
    check_url("http://hooks.test/")
    for url in ("http://11.0.0.1/", "http://localhost/"):
        with pytest.raises(ValidationError):
            check_url(url)


@pytest.mark.parametrize("host", ["2130706433", "127.1", "0x7f.1", "0x7f000001", "017700000001", "127.0.0.1."])
def test_an_odd_spelling_of_an_address_is_refused_twice(host):
    assert permitted("127.0.0.1", url=f"https://{host}/") == []
    with pytest.raises(ValidationError, match="usual form"):
        check_url(f"https://{host}/")


@pytest.mark.parametrize(
    ("url", "cause"),
    [
        *(
            (url, "whole URL")
            for url in ("hooks.test", "ftp://hooks.test/", "https://", "https://[::1/", "//hooks.test")
        ),
        *((url, "whole URL") for url in ("https://hooks.test/a b", "https://a.test\\@b.test/", "https://0177.0.0.1/")),
        *((url, "whole URL") for url in ("https://hooks.test/\r\nX: y", "https://xn--/", "https://hooks.test/\ud800")),
        *((url, "usual form") for url in ("https://a..test/", f"https://{'a' * 64}.test/", "https://a%2eb/")),
        ("https://[fe80::1%25eth0]/", "usual form"),
        ("https://user:word@hooks.test/", "user name and password"),
        ("https://hooks.test:0/", "port"),
        ("https://hooks.test:70000/", "port"),
        ("http://hooks.test/", "https://"),
        ("https://LocalHost./", "private or local"),
        ("https://app.localhost/", "private or local"),
    ],
)
def test_a_url_that_could_never_work_is_refused_with_its_cause(url, cause):
    with pytest.raises(ValidationError, match=cause):
        check_url(url)


@pytest.mark.parametrize("url", ["https://hooks.test:8443/a?token=b", "HTTPS://Hooks.Test.", "https://bücher.test/é"])
def test_an_ordinary_url_is_taken(url):
    assert check_url(url) is None
