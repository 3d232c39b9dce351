"""A length that is typed with no unit."""

from urllib.parse import parse_qsl, urlsplit

import pytest

from apps.engine.decks.inputs import DECK_INPUTS
from apps.engine.framing.lookups import LOOK_UPS
from apps.engine.model.jobs import declared_inputs
from apps.engine.quantities.parsing import QuantityError
from apps.engine.quantities.units import LENGTH
from apps.engine.standalone import FOOTING_INPUTS, WALL_INPUTS
from apps.engine.systems import KINDS
from tests.calculations.pages.conftest import visit  # noqa: F401
from tests.support.problems import problem_of

JOIST = "/framing/joist/?species=southern-pine&size=2x10&spacing=16"
POST = "/framing/post/?species=southern-pine&size=4x4&area=60"
DECK = "/deck/?board=trex-enhance&species=southern-pine"
FENCE = "/products/knotwood-fence-100/?wind_load=15"
DECLARED = [
    DECK_INPUTS,
    WALL_INPUTS,
    FOOTING_INPUTS,
    *(each.inputs for each in LOOK_UPS.values()),
    *(declared_inputs(kind, "check") for kind in KINDS.values()),
]
LENGTHS = [field for declared in DECLARED for field in declared.values() if field.dimension is LENGTH]


@pytest.fixture
def page(visit):  # noqa: F811
    return visit


def address_of(shown):
    return dict(parse_qsl(urlsplit(shown.root.xpath("//@data-address")[0]).query))


@pytest.mark.parametrize(("span", "written", "verdict"), [("16", "16 ft", "Fails"), ("144", "144 in", "Works")])
def test_a_joist_span_is_in_feet_and_a_link_in_inches_keeps_its_meaning(page, span, written, verdict):
    for shown in (page(f"{JOIST}&span={span}"), page(JOIST).submit({"HX-Request": "true"}, span=span)):
        assert (address_of(shown)["span"], shown.texts("//h2/span[contains(@class, 'badge')]")) == (written, [verdict])


def test_a_deck_typed_as_16_by_12_is_the_deck_in_feet(page):
    typed, whole = (
        page(DECK).submit(width="16", depth="12", height="8"),
        page(f"{DECK}&width=16ft&depth=12ft&height=8ft"),
    )
    assert typed.texts("//*[@name='width' or @name='depth' or @name='height']/../span") == ["ft"] * 3
    assert (typed.status, typed.answer) == (200, whole.answer)
    assert page(f"{DECK}&width=192&depth=144&height=96").answer == whole.answer


@pytest.mark.parametrize(
    ("address", "expected"),
    [
        (f"{DECK}&width=96&depth=48&height=30", {"width": "96 in", "depth": "48 in", "height": "30 in"}),
        (f"{DECK}&width=48&depth=12&height=20", {"width": "48 ft", "depth": "12 ft", "height": "20 ft"}),
        (f"{DECK}&width=192&depth=144&height=8", {"width": "192 in", "height": "8 ft"}),
        (f"{DECK}&width=96&depth=96&height=36&frost_depth=4", {"width": "96 in", "frost_depth": "4 ft"}),
        (f"{DECK}&width=4.8&depth=3600&height=2,4&units=si", {"width": "4.8 m", "depth": "3600 mm", "height": "2,4 m"}),
        (f"{FENCE}&height=6&spacing=4&length=100", {"height": "6 ft", "spacing": "4 ft", "length": "100 ft"}),
        (f"{FENCE}&height=72&spacing=48&frost_depth=42", {"height": "72 in", "frost_depth": "42 in"}),
        (f"{FENCE}&height=1,800&frost_depth=1.2&units=si", {"height": "1,800 mm", "frost_depth": "1.2 m"}),
        (f"{POST}&height=14", {"height": "14 ft"}),
        (f"{JOIST}&span=12&cantilever=2", {"spacing": "16 in", "cantilever": "2 ft"}),
        ("/products/trex-enhance/?live_load=40&spacing=2", {"spacing": "2 ft"}),
        ("/framing/ledger/?species=southern-pine&fastener=bolt&joist_span=12&spacing=3", {"spacing": "3 ft"}),
        ("/framing/beam/table/?species=southern-pine&cantilever=2", {"cantilever": "2 ft"}),
        ("/footing/?lateral_load=200&load_height=3", {"load_height": "3 ft"}),
    ],
)
def test_a_page_writes_each_lengths_unit_into_its_address(page, address, expected):
    assert address_of(page(address)).items() >= expected.items()


def test_a_form_takes_the_unit_that_it_shows_where_a_link_could_mean_either(page):
    link = page(f"{JOIST}&span=36")
    assert "Span to check was read as 36 in. If you meant 36 ft, type it so." in link.warnings
    assert (link.submit().fields["span"], link.submit(span="36").fields["span"]) == ("36 in", "36 ft")


def test_a_reading_in_another_unit_than_the_fields_is_said(page):
    assert "Frost depth was read as 4 ft. If you meant 4 in" in page(f"{FENCE}&height=6&frost_depth=4").warnings
    update = page(f"{FENCE}&height=6").submit({"HX-Request": "true"}, height="72")
    assert "Fence height was read as 72 in" in update.response.text
    for plain in ("height=6&frost_depth=4in", "height=72&spacing=48&frost_depth=0"):
        assert "was read as" not in page(f"{FENCE}&{plain}").answer


@pytest.mark.parametrize(
    ("address", "error"),
    [
        (f"{DECK}&width=2&depth=12&height=8", "This must be from 4 ft to 100 ft, such as 16 ft."),
        (f"{DECK}&width=40&depth=4&height=2&units=si", "This must be from 1.22 m to 30.48 m, such as 4.9 m."),
        (f"{FENCE}&height=6&spacing=2in", "This must be from 8 in to 50 ft, such as 6 ft."),
        (f"{FENCE}&height=1.8&frost_depth=120&units=si", "This length needs its unit."),
    ],
)
def test_an_error_is_in_the_unit_that_people_use(page, address, error):
    shown = page(address)
    assert shown.status == 400 and error in shown.answer


@pytest.mark.parametrize(("units", "slips"), [("us", ("1", "2", "3")), ("si", ("1.2", "16", "90"))])
def test_no_length_takes_a_few_feet_or_meters_as_inches_or_millimeters(units, slips):
    def read(field, text):
        try:
            return field.read(field.with_unit(text, units), units)
        except QuantityError:
            return None

    tiny = [(field.label, text) for field in LENGTHS for text in slips if (read(field, text) or 12) < 12]
    assert len(LENGTHS) > 30 and tiny == []


def test_the_api_refuses_a_bare_length(client, catalog):
    query = {"species": "southern-pine", "size": "2x10", "spacing": "16 in", "span": "16"}
    assert "needs its unit" in problem_of(client.get("/api/v1/framing/joist/", query), 400)["errors"]["span"][0]
