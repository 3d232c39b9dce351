"""A keystroke may put off what is not shown, and nothing else."""

import lxml.html
import pytest

pytestmark = pytest.mark.usefixtures("catalog")

DECK = "/deck/?width=16+ft&depth=12+ft&height=2+ft&board=trex-enhance&species=southern-pine"
PLAN = "/plan/?product=knotwood-fence-100&height=6+ft&wind_speed=115+mph&exposure=C&side1=30+ft&side2=20+ft"


def answer(client, url, showing="", is_live=True):
    headers = {"Showing": showing} | ({"HX-Request": "true"} if is_live else {})
    return lxml.html.document_fromstring(client.get(url, headers=headers).text).xpath("//*[@data-address]")[0]


def put_off(root):
    found = root.xpath("//*[@data-put-off]")
    return {each.get("class") if each.tag == "div" else each.getparent().get("id") for each in found}


def without(root, path):
    for each in root.xpath(path):
        each.drop_tree()
    return lxml.html.tostring(root)


@pytest.mark.slow
@pytest.mark.parametrize(("url", "folds"), [(DECK, ["details"]), (PLAN, ["holes", "posts"])])
def test_a_keystroke_is_the_whole_answer_less_what_is_not_shown(client, url, folds):
    assert put_off(answer(client, url, "roomy")) == {"compact", "engineer", *folds}
    assert put_off(answer(client, f"{url}&steps=open", " ".join(["compact", *folds]))) == {"roomy"}
    unseen = "//*[@class='compact']"
    assert without(answer(client, url, " ".join(["roomy", "engineer", *folds])), unseen) == without(
        answer(client, url), unseen
    )


@pytest.mark.parametrize("url", [DECK, PLAN])
def test_a_whole_page_puts_nothing_off_and_nor_does_a_header_that_makes_no_sense(client, url):
    assert not put_off(answer(client, url, "roomy", is_live=False))
    assert not put_off(answer(client, url, "<b> engineer"))
