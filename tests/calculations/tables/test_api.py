from copy import copy
from dataclasses import replace

import pytest
from drf_spectacular.generators import SchemaGenerator
from jsonschema import Draft202012Validator

from apps.calculations.tables.axes import read_grid
from apps.calculations.tables.table import fill
from apps.engine.model.inputs import InputError
from apps.engine.model.system import Kind, TableAxes
from tests.calculations.tables.reading import cells, typed
from tests.contract.test_schema import strict

TABLES = [
    ("trex-select-2x6", {}),
    ("trex-transcend-1x6", {"angle": "45", "units": "si"}),
    ("trex-enhance", {"basis": "published", "snow_load": "275 psf"}),
    ("trex-transcend-glass-rail", {}),
    ("trex-transcend-glass-rail", {"by": "spacing", "exposure": "B", "units": "si"}),
    ("trex-transcend-glass-rail", {"by": "pressure", "wind_load_level": "strength"}),
    ("trex-transcend-rail", {"units": "si"}),
    ("knotwood-fence-65", {"edition": "7-10", "length": "12 ft", "exposure": "D", "speed_level": "nominal"}),
    ("knotwood-fence-100", {"wind_speed": "50", "units": "si"}),
    ("star-privacy-divider", {"by": "pressure", "use": "guard", "anchorage": "bolt"}),
]


@pytest.fixture(scope="module")
def schema():
    components = strict(SchemaGenerator().get_schema(public=True)["components"])
    return Draft202012Validator({"$ref": "#/components/schemas/Table", "components": components})


@pytest.mark.parametrize(("slug", "query"), TABLES)
def test_every_cell_is_the_look_up_for_its_inputs(client, table, schema, slug, query):
    body = table(slug, **query).json()
    schema.validate(body)
    options = {"basis": body["basis"], "units": query.get("units", "us")}
    for cell in cells(body):
        inputs = typed(body["inputs"] | cell.pop("inputs")) | options
        answer = client.get(f"/api/v1/products/{slug}/{cell['question']}/", inputs).json()
        notes = cell.pop("notes") + (body["notes"] if cell["status"] != "not_rated" else [])
        assert cell == {key: answer[key] for key in cell}
        warned = {note["code"] for note in answer["notes"] if note["kind"] in ("caution", "open_point", "not_rated")}
        assert warned == {note["code"] for note in notes if note["kind"] != "note"}
        assert (body["sources"], body["versions"]) == (answer["sources"], answer["versions"])


@pytest.mark.parametrize(
    ("slug", "by", "titles", "row_title", "columns"),
    [
        ("trex-enhance", "load", [""] * 2, "Live load", ["Largest", 'At 12"', 'At 16"', 'At 20"', 'At 24"']),
        ("trex-transcend-glass-rail", "spacing", [""], "Post spacing", ['36" high', '42" high']),
        ("trex-select-rail", "rating", [""], "Building code", ['36" high']),
        (
            "star-privacy-divider",
            "speed",
            ["Exposure B: suburbs or woods", "Exposure C: open country", "Exposure D: open water or flats"],
            "Wind speed, ultimate",
            ['36" high', '42" high', "4'-0\" high", "5'-0\" high", "6'-0\" high"],
        ),
    ],
)
def test_each_kind_has_its_usual_table(table, slug, by, titles, row_title, columns):
    body = table(slug).json()
    assert (body["by"], body["columns"]) == (by, columns)
    assert [section["title"] for section in body["sections"]] == titles
    assert body["sections"][0]["row_title"] == row_title


def test_the_glass_rails_table_has_the_sources_figure(table):
    row = table("trex-transcend-glass-rail").json()["sections"][0]["rows"][-1]
    cell = row["cells"][-1]
    assert (row["label"], cell["allowable_level"], cell["governing"]) == ("6'-0\"", "asd", "post")
    assert (cell["allowable"]["value"], cell["printed"]["value"]) == (19.04, 19)


@pytest.mark.parametrize("slug", ["trex-transcend-glass-rail", "knotwood-fence-65", "star-privacy-divider"])
@pytest.mark.parametrize("units", ["us", "si"])
def test_a_tables_own_sizes_are_all_within_what_is_rated(table, slug, units):
    assert "not_rated" not in {cell["status"] for cell in cells(table(slug, by="spacing", units=units).json())}


def test_cells_that_fail_or_are_not_rated_say_so_and_give_no_figure(table):
    beyond = cells(table("trex-transcend-1x6", live_load="201 psf").json())[0]
    assert (beyond["status"], beyond["allowable"]) == ("not_rated", None)
    assert "stops at a live load of 200 psf" in beyond["notes"][0]["text"]
    (failing,) = cells(table("knotwood-fence-65", height="6 ft", wind_speed="180 mph", exposure="D").json())
    assert (failing["status"], failing["allowable"], failing["governing"]) == ("fails", None, "post_bending")


@pytest.mark.parametrize(
    ("query", "by"), [({"wind_load": "20"}, "pressure"), ({"edition": "7-16"}, "speed"), ({"code": "IBC"}, "spacing")]
)
def test_the_inputs_pick_the_table(table, query, by):
    assert table("trex-transcend-glass-rail", **query).json()["by"] == by


@pytest.mark.parametrize(
    ("slug", "query", "fields"),
    [
        ("trex-enhance", {"snow_lod": "50"}, {"snow_lod"}),
        ("trex-enhance", {"angle": ["45", "60"], "spacing": "16"}, {"angle", "spacing"}),
        ("trex-enhance", {"snow_load": ["50", "60"]}, {"snow_load"}),
        ("trex-enhance", {"format": "pdf"}, {"format"}),
        ("trex-enhance", {"format": ["csv", "csv"]}, {"format"}),
        ("trex-enhance", {"by": "speed"}, {"by"}),
        ("trex-enhance", {"by": ["load", "load"]}, {"by"}),
        ("trex-enhance", {"units": "\x00", "format": "xlsx"}, {"units"}),
        ("knotwood-fence-65", {"height": "", "speed_level": "brisk"}, {"height", "speed_level"}),
        ("knotwood-fence-65", {"by": "pressure", "edition": "7-10"}, {"edition"}),
        ("knotwood-fence-65", {"by": "speed", "spacing": "4 ft"}, {"spacing"}),
    ],
)
def test_bad_parameters_are_refused_by_name(table, slug, query, fields):
    response = table(slug, 400, **query)
    assert response["Content-Type"] == "application/problem+json"
    assert set(response.json()["errors"]) == fields


def test_an_unknown_product_is_not_found(table):
    assert "no such product" in table("oak", 404).json()["detail"]


def test_each_format_has_its_own_etag(client, table):
    etag = table("trex-enhance", format="csv")["ETag"]
    address = "/api/v1/products/trex-enhance/table/?format="
    statuses = [client.get(address + suffix, headers={"If-None-Match": etag}).status_code for suffix in ("csv", "xlsx")]
    assert statuses == [304, 200]


def test_each_cell_counts_as_a_look_up(table, rate_limits):
    rate_limits(lookups=150)
    assert len(cells(table("trex-enhance").json())) == 100
    assert "Too many look-ups" in table("trex-enhance", 429).json()["detail"]


def of_a_new_kind(entry, inputs, **options):
    system = copy(entry.system)
    system.kind = Kind("new", "New", inputs, **options)
    return replace(entry, system=system)


@pytest.mark.django_db
def test_a_new_kind_has_the_tables_that_it_declares(shipped):
    fence = shipped.products["knotwood-fence-100"]
    height, *others = fence.system.kind.inputs
    entry = of_a_new_kind(fence, (*others, replace(height, least=60)), axes=TableAxes(("pressure",), size="height"))
    found = fill(read_grid(entry, {}))
    assert found.column_labels == ["5'-0\" high", "6'-0\" high"]
    assert found.sections[0].rows[0].cells[0].text == "6'-0\""


@pytest.mark.django_db
def test_a_kind_with_nothing_to_vary_is_refused(shipped):
    with pytest.raises(InputError, match="no load or choice"):
        read_grid(of_a_new_kind(shipped.products["trex-select-rail"], (), takes_wind=False), {})
