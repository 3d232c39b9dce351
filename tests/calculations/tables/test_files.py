import csv
import io

import openpyxl
import pytest

from apps.products.models import Condition, Product, Source
from tests.calculations.tables.reading import cells


def csv_records(response):
    assert response.content.startswith(b"\xef\xbb\xbf")
    return list(csv.DictReader(io.StringIO(response.content.decode("utf-8-sig")), quoting=csv.QUOTE_NONNUMERIC))


def workbook(response):
    return openpyxl.load_workbook(io.BytesIO(response.content))


def xlsx_records(response):
    headings, *rows = workbook(response)["Cells"].values
    return [{name: "" if value is None else value for name, value in zip(headings, row, strict=True)} for row in rows]


@pytest.mark.parametrize(("suffix", "read"), [("csv", csv_records), ("xlsx", xlsx_records)])
@pytest.mark.parametrize(
    ("slug", "query", "allowable", "stated"),
    [
        ("trex-transcend-1x6", {}, "Allowable span (in)", {"Angle to the joists (deg)": 90}),
        ("trex-transcend-rail", {}, "Allowable span (in)", {"Spacing measured": "Clear, between the posts"}),
        ("trex-transcend-glass-rail", {"units": "si"}, "Allowable wind pressure, ASD (kPa)", {"Basis": "Design"}),
        (
            "knotwood-fence-65",
            {"speed_level": "nominal", "basis": "published"},
            "Allowable span (in)",
            {"Speed level": "Nominal (ASD)", "Basis": "As published", "ASCE 7 edition": "ASCE 7-22"},
        ),
        (
            "star-privacy-divider",
            {"by": "pressure"},
            "Allowable span (in)",
            {"Pressure level": "ASD (allowable stress)"},
        ),
    ],
)
def test_each_record_is_a_cell_with_its_units_basis_and_source(table, suffix, read, slug, query, allowable, stated):
    body, response = table(slug, **query).json(), table(slug, format=suffix, **query)
    assert response["Content-Disposition"].startswith(f'attachment; filename="{slug}-by-{body["by"]}-{body["basis"]}')
    for record, cell in zip(read(response), cells(body), strict=True):
        assert record["Status"] == cell["verdict"]
        assert record[allowable] == (cell["allowable"]["value"] if cell["allowable"] else "")
        assert stated.items() <= record.items()
        assert all(value["value"] in record.values() for value in cell["inputs"].values() if isinstance(value, dict))
        assert all(note["text"] in record["Notes"] for note in cell["notes"])
        assert body["sources"][0]["title"] in record["Sources"]
        assert all(version in record["Versions"] for version in body["versions"].values())


def test_a_record_carries_what_its_spacing_depends_on(table):
    job = {"height": "6 ft", "wind_load": "20 psf", "format": "csv"}
    (divider,) = csv_records(table("star-privacy-divider", use="guard", **job))
    (fence,) = csv_records(table("knotwood-fence-100", **job))
    board, check = csv_records(table("trex-select-2x6", snow_load=300, spacing="24 in", angle=45, format="csv"))
    assert divider["Guard tube needed"] == "Yes"
    assert "Open point" in divider["Notes"]
    assert fence["Footing depth (in)"] > 36
    assert board["Joist spacing to build with (in)"] == 16
    assert (check["Joist spacing (in)"], check["Status"]) == (24, "Fails")


def test_a_guard_that_was_given_no_wind_never_simply_works(table):
    rated = csv_records(table("trex-transcend-glass-rail", by="rating", code="IRC", format="csv"))
    assert {record["Status"] for record in rated} == {"Guard loads only"}
    windy = csv_records(table("trex-transcend-glass-rail", wind_load="10 psf", format="csv"))
    assert {record["Status"] for record in windy} == {"Works"}


def test_the_first_sheet_reads_like_the_page(table):
    rows = list(workbook(table("trex-transcend-rail", format="xlsx"))["Table"].values)
    start = next(number for number, row in enumerate(rows) if row[0] == "Building code")
    assert [row[:3] for row in rows[start : start + 5]] == [
        ("Building code", '36" high (in)', '42" high (in)'),
        ("IRC (houses)", 91.75, 91.75),
        (None, "Guard loads only", "Guard loads only"),
        ("IBC (other buildings)", "Not rated", 67.5),
        (None, "note a", "Guard loads only, note b"),
    ]
    facts = {row[0]: row[1] for row in rows}
    assert (facts["Basis"], facts["Spacing measured"]) == ("Design", "Clear, between the posts")
    assert 'only a height of 42"' in facts["Note a"]
    assert "ESR-3947" in facts["Source"]
    assert "catalog" in facts["Versions"]


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@SUM(A1)", "\t=1+1", " \r\n=1+1", "\x01=1+1", '=1,"2"\n=3'])
def test_what_staff_typed_is_never_a_formula(table, text):
    product = Product.objects.get(slug="trex-enhance")
    Source.objects.update(title=text)
    Condition.objects.update(text=text)
    product.name = text
    product.save()
    for record in csv_records(table("trex-enhance", live_load=40, format="csv")):
        assert record["Product"][0] == record["Sources"][0] == "'"
    book = workbook(table("trex-enhance", live_load=40, format="xlsx"))
    assert {cell.data_type for sheet in book for row in sheet.rows for cell in row if cell.value} == {"s", "n"}
    assert book["Table"]["A1"].value == text.strip("\t\r\n\x01 ").replace("\n", " ")


@pytest.mark.parametrize(
    ("address", "name"),
    [
        ("products/trex-select-2x6/table/?angle=45&live_load=40", "by-load-design-us-live-load-40psf-angle-45deg"),
        (
            "products/knotwood-fence-65/table/?wind_speed=177&exposure=D",
            "by-speed-design-us-wind-speed-177mph-exposure-d",
        ),
        ("framing/post/table/?species=redwood&snow_load=100", "post-redwood-design-us-snow-load-100psf"),
    ],
)
def test_a_file_is_named_for_its_inputs_and_says_why_each_failure_fails(client, catalog, address, name):
    sent = client.get(f"/api/v1/{address}&format=csv")
    assert f'{name}.csv"' in sent["Content-Disposition"]
    failures = [
        row for row in csv.DictReader(io.StringIO(sent.content.decode("utf-8-sig"))) if row["Status"] == "Fails"
    ]
    assert failures and all(row["Governing check"][1:] in row["Notes"] for row in failures)
    if "Ratio" in failures[0]:  # 20 in at 45 degrees is a span of 20 x 1.4142 = 28.28 in.
        assert failures[0]["Notes"].startswith("It fails on span rating (28.29 in, over the limit of 24 in). The ratio")
    book = workbook(client.get(f"/api/v1/{address}&format=xlsx"))
    for sheet in book:
        texts = [str(value) for row in sheet.values for value in row]
        assert texts.count("Fails") == sum(text.startswith("It fails on") for text in texts) == len(failures)
