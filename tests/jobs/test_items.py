from urllib.parse import urlencode, urlsplit

import pytest

from apps.engine.model.inputs import InputError
from apps.jobs.registry import item_from_post, open_item
from tests.reports.support import BOARD, FAILING, LAYOUT, PLAN, RAIL

EVERY_SORT = [BOARD, LAYOUT, PLAN]


def posted(item, query):
    return {name: item[name] for name in ("product", "question") if name in item} | {"inputs": query}


@pytest.mark.django_db
@pytest.mark.parametrize("data", EVERY_SORT, ids=lambda data: data.get("question", "check"))
def test_an_item_links_to_a_page_whose_address_gives_the_item_back(client, catalog, shipped, data):
    item = open_item(data, shipped)
    page = client.get(item.page_url)
    assert (page.status_code, item.work().verdict.word in page.text) == (200, True)
    query = urlsplit(item.page_url).query.removeprefix("question=check&")
    assert item_from_post(posted(data, query), shipped) == (item.read(), "us")


def test_a_bare_number_is_stored_with_the_unit_that_its_page_showed(shipped):
    data, units = item_from_post(posted(BOARD, "snow_load=5&spacing=400&units=si&basis=design"), shipped)
    assert (data["inputs"], units) == ({"snow_load": "5 kPa", "spacing": "400 mm"}, "si")


@pytest.mark.parametrize(
    ("changes", "name"),
    [
        ({"product": "nothing"}, "product"),
        ({"question": "table"}, "question"),
        ({"question": "layout"}, "question"),
        ({"inputs": "snow_load=1&snow_load=2"}, "inputs"),
        ({"inputs": "a" * 9000}, "inputs"),
        ({"inputs": "snow_lod=300&live_load=40&spacing=16"}, "inputs.snow_lod"),
    ],
)
def test_an_item_that_cannot_be_read_names_the_cause(shipped, changes, name):
    with pytest.raises(InputError) as raised:
        item_from_post(posted(BOARD, urlencode(BOARD["inputs"])) | changes, shipped)
    assert list(raised.value.errors) == [name]


def test_an_outcome_gives_its_verdict_and_only_a_run_gives_materials(shipped):
    calm = RAIL | {"inputs": {"height": "42 in", "spacing": "6 ft"}}
    outcomes = [open_item(data, shipped).work() for data in (LAYOUT, FAILING, calm)]
    assert [outcome.verdict.word for outcome in outcomes] == ["Works", "Fails", "Guard loads only"]
    assert [bool(outcome.materials) for outcome in outcomes] == [True, False, False]
    assert 'It would work with joists at 20"' in outcomes[1].headline


def test_an_outcomes_cautions_say_each_thing_once(shipped):
    cautions = open_item(RAIL | {"inputs": {"height": "42 in", "spacing": "6 ft"}}, shipped).work().cautions
    assert len([text for text in cautions if "wind" in text.lower()]) == 1
    assert any("200 lb" in text for text in cautions)
