"""Importing and exporting the price list."""

import csv
import io
from decimal import Decimal

import openpyxl
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command

from apps.common.spreadsheets.problems import FileError
from apps.orders.models import Sku
from apps.orders.prices.exporting import price_sheet
from apps.orders.prices.reading import read_prices
from apps.orders.prices.storing import store_prices
from tests.orders.test_coverage import whole_yard
from tests.support.products import withdraw

HEAD = "Part,Product,Size,Species,Treatment,Length,Pack,SKU,Price,Download,Uplift\n"
JOIST = "lumber,,2x10,SYP,ground contact,12 ft,1,L21012,{}\n"
HANGER = "deck-joist-hanger,,2x10,DF,HDG,,1,{},2.50,{},500\n"


@pytest.fixture(autouse=True)
def products(db, shipped, monkeypatch):
    """One catalog for every test, since the blank sheet is worked out afresh for each."""
    for module in ("apps.orders.prices.reading", "apps.orders.prices.exporting", "tests.orders.test_coverage"):
        monkeypatch.setattr(f"{module}.current_catalog", lambda: shipped)


def read(text, encoding="utf-8"):
    return read_prices(text.encode(encoding))


def store(text, **options):
    return store_prices(read(HEAD + text), **options).summary


def problems(text):
    with pytest.raises(FileError) as error:
        read(text)
    return error.value.problems


def stored():
    return [(*each.shelf_key, each.number, each.price, each.ratings) for each in Sku.objects.all()]


def test_no_price_is_shipped():
    rows = list(csv.DictReader(io.StringIO(price_sheet("blank", "csv").decode("utf-8-sig"))))
    assert len(rows) > 1000 and {row["Price"] + row["SKU"] + row["Uplift (lb)"] for row in rows} == {""}
    assert not Sku.objects.exists()


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_the_current_prices_import_back_unchanged(suffix):
    skus = whole_yard()
    skus[0].number, skus[1].number, skus[2].number = "+1+A1", "00123", "-7"
    skus[0].price, skus[1].price, skus[2].price = Decimal("1.234"), Decimal("1234.5"), None
    next(each for each in skus if each.part == "lumber").length = 144.0945
    Sku.objects.bulk_create(skus)
    before, content = stored(), price_sheet("current", suffix)
    found = read_prices(content)
    [caution] = found.notes
    assert caution.startswith("Check for a slipped decimal point")
    assert (
        store_prices(found, replace=True).summary == f"SKUs: 0 new, 0 changed, 0 removed and {len(skus):,} unchanged."
    )
    assert stored() == before
    if suffix == "csv":
        assert b'"\'+1+A1"' in content
    else:
        sheet = openpyxl.load_workbook(io.BytesIO(content)).active
        assert "f" not in {cell.data_type for row in sheet.iter_rows() for cell in row}


@pytest.mark.slow
def test_a_blank_workbook_imports_once_a_row_is_filled():
    book = openpyxl.load_workbook(io.BytesIO(price_sheet("blank", "xlsx")))
    row = next(row for row in book.active.iter_rows() if row[0].value == "concrete-mix")
    row[9].value = 6.48
    book.save(content := io.BytesIO())
    assert [(each.part, each.price) for each in read_prices(content.getvalue()).skus] == [
        ("concrete-mix", Decimal("6.48"))
    ]


@pytest.mark.parametrize(
    ("typed", "price"),
    [
        ('"$1,234.50"', "1234.50"),
        ('"1.234,50"', "1234.50"),
        ('"12,5"', "12.50"),
        ('"$1,234"', "1234"),
        ("$ 19.99 ea", "19.99"),
        ("19.99 USD", "19.99"),
        ("0.1", "0.10"),
        ("0.00", None),
        ("call", None),
        ("n/a", None),
    ],
)
def test_a_price_is_read_as_people_write_it(typed, price):
    assert read(HEAD + JOIST.format(typed)).skus[0].price == (price and Decimal(price))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_yards_own_layout_is_read(encoding):
    text = (
        "Prices for spring\r\n\r\nItem #;Part code;Dimension;Wood;Finish;Length (ft);Box qty;Our cost;Unit price\r\n"
        "Lumber\r\nA1;Deck-Joist;2 × 10;Southern Yellow Pine;UC 4A;12;;9,00;1.018,25\r\n"
        "A2;lumber;2x8x16;hem fir;above ground;;ea;9,00;21\r\nA3;wood-screw;#10;;SS;3 in;1.000;;99,90\r\n"
    )
    found = read(text, encoding)
    assert [(*each.shelf_key, each.number, str(each.price)) for each in found.skus] == [
        ("lumber", "", "2x10", "southern-pine", "UC4A", 144, 1, "A1", "1018.2500"),
        ("lumber", "", "2x8", "hem-fir", "UC3B", 192, 1, "A2", "21.0000"),
        ("wood-screw", "", "No. 10", "", "stainless steel", 3, 1000, "A3", "99.9000"),
    ]
    assert "These columns were not read: Our cost." in found.notes


@pytest.mark.parametrize(
    ("row", "said"),
    [
        (JOIST.format("1.234"), "Row 2, column I (Price): “1.234” could be 1.234 or 1234."),
        (JOIST.format("-4"), "column I (Price): “-4” is out of range"),
        (JOIST.format("1e99"), "is out of range"),
        (JOIST.format("€4"), "is not a price in dollars"),
        (JOIST.format("1.10/lf"), "is not a price in dollars for one piece"),
        (JOIST.format("#REF!"), "is a formula's error"),
        (JOIST.format("1,234.50"), "column J (Download): Only a connector has ratings"),
        (HANGER.format("H1", "1,200"), "Row 2: This row has more cells than the header"),
        (HANGER.format("", 900), "column H (SKU): A connector needs a SKU"),
        (HANGER.format("1.2E+11", 900), "has rounded this SKU"),
        ("lumbar,,,,,,,A,1\n", "Did you mean “lumber”?"),
        (",,,,,,,A,1\n", "column A (Part): Give its part code"),
        ("lumber,,2x10,SYP,treated,12 ft,1,A,1\n", "column E (Treatment): “treated” does not say enough"),
        ("lumber,,2x10,SYP,HDG,12 ft,1,A,1\n", "column E (Treatment)"),
        ("lumber,,2x10,,UC4A,12 ft,1,A,1\n", "column D (Species): Give its species."),
        ("lumber,,2x10,SYP,UC4A,12,1,A,1\n", "column F (Length)"),
        ("lumber,,2x10x12,SYP,UC4A,16 ft,1,A,1\n", "not the length that ends its size"),
        ("wood-screw,,No. 10,,HDG,3 in,,A,9\n", "column G (Pack): Give how many pieces"),
        ("wood-screw,,No. 10,,HDG,3 in,5 lb,A,9\n", "“5 lb” is not a number of pieces"),
        ("deck-board,,,,,12 ft,1,A,9\n", "column B (Product): Give one of these products"),
        ("concrete-mix,,60 lb,,,,1,A,9\n", "column C (Size): This part has no size"),
        (JOIST.format(4) + JOIST.format(5), "Row 3: This is also in row 2, with other figures."),
    ],
)
def test_what_is_in_doubt_is_refused_by_row_and_column(row, said):
    (problem,) = problems(HEAD + row)
    assert said in problem


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("Part,SKU,Cost\nconcrete-mix,A,5\n", "No column is headed “Price”."),
        ("Part,Price,Retail\nconcrete-mix,4,5\n", "could hold the same thing"),
        ("Part,Price,UOM\nconcrete-mix,140,CY\n", "A price per “CY” cannot be used."),
        ("Part,Size,Species,Treatment,Grade,Price\nlumber,2x4x8,SP,UC4A,#3,4\n", "need No. 2 or better"),
        ("Name,Age\nAda,3\n", "No price list was found."),
        ("Part,Price\nconcrete-mix,\n", "No row has a SKU or a price."),
    ],
)
def test_a_file_that_would_be_misread_is_refused(text, said):
    assert said in problems(text)[0]


def test_a_price_in_the_thousands_is_stored_with_a_caution():
    usual, slipped = (read(HEAD + JOIST.format(price)) for price in ("44.80", "4480"))
    assert (usual.notes, slipped.skus[0].price) == ([], 4480)
    assert slipped.notes == ["Check for a slipped decimal point where the price is $1,000 or more (row 2)."]


def test_a_ratings_comma_is_never_a_decimal_mark():
    text = HEAD + JOIST.format('"44,80"') + HANGER.format("H1", '"1,340"')
    assert read(text).skus[1].ratings[0] == 1340


def test_units_may_have_a_row_of_their_own():
    (found,) = read("Part,Product,Length,Price\n,,(ft),USD\ndeck-board,trex-enhance,16,41\n").skus
    assert (found.length, found.price) == (192, 41)


def test_a_file_updates_what_it_names_and_keeps_the_rest():
    store(JOIST.format(10) + HANGER.format("H1", 900) + "concrete-mix,,,,,,,C,6\n")
    assert store(JOIST.format(11) + HANGER.format("H2", 1500)) == "SKUs: 1 new, 1 changed, 0 removed and 0 unchanged."
    # Neither a SKU that was renumbered, nor one that was described wrongly, is left to be chosen.
    store(JOIST.format(12).replace("L21012", "NEW") + HANGER.format("H1", 900).replace("DF", "SPF"))
    assert [(each.number, each.species, each.price) for each in Sku.objects.order_by("number")] == [
        ("C", "", 6),
        ("H1", "spruce-pine-fir", Decimal("2.5")),
        ("H2", "douglas-fir-larch", Decimal("2.5")),
        ("NEW", "southern-pine", 12),
    ]
    assert store("concrete-mix,,,,,,,C,6\n", replace=True) == "SKUs: 0 new, 0 changed, 3 removed and 1 unchanged."


@pytest.mark.slow
def test_the_sku_of_a_withdrawn_product_still_imports(catalog, monkeypatch):
    store("deck-board,Trex Enhance,,,,12 ft,1,T12,30\n")
    withdraw("trex-enhance")
    monkeypatch.undo()
    assert b"trex-enhance" not in price_sheet("blank", "csv")
    assert store_prices(read_prices(price_sheet("current", "csv"))).unchanged == 1


def test_the_command_gives_every_error_at_once_and_stores_nothing(tmp_path):
    (path := tmp_path / "prices.csv").write_text(
        HEAD + JOIST.format(9) + "lumber,,2x8,oak,UC4A,8 ft,1,B,x\nnail,,,,,,,C,1"
    )
    with pytest.raises(CommandError) as error:
        call_command("import_prices", path)
    places = [line.split(":")[0] for line in str(error.value).splitlines()]
    assert places == [
        "Nothing was stored.",
        "Row 3, column I (Price)",
        "Row 3, column D (Species)",
        "Row 4, column A (Part)",
    ]
    path.write_text(HEAD + JOIST.format(9))
    call_command("import_prices", path, "--dry-run", stdout=(printed := io.StringIO()))
    assert "New: lumber, 2x10, Southern pine, UC4A, 12 ft, pack of 1, L21012, $9.00" in printed.getvalue()
    assert stored() == []
    call_command("import_prices", path, stdout=printed)
    call_command("export_prices", tmp_path / "out.csv", stdout=printed)
    assert '"L21012",9.00' in (tmp_path / "out.csv").read_text()
    with pytest.raises(CommandError, match="File exists"):
        call_command("export_prices", path)


def test_staff_check_a_file_and_then_import_it(office):
    def send(text, **more):
        return office.post("/staff/prices/", {"file": SimpleUploadedFile("p.csv", text.encode()), **more}, follow=True)

    refused = send(HEAD + JOIST.format(9) + "<b>,,,,,,,A,1\n")
    assert refused.status_code == 400 and "“&lt;b&gt;” is not the code" in refused.text
    assert "1 new" in send(HEAD + JOIST.format(9), check="").text and stored() == []
    assert "1 SKU</a>, 1 with a price" in send(HEAD + JOIST.format(9)).text
    assert "L21012" in office.get("/staff/prices/current.csv").text
    assert "$9.00" in office.get("/admin/orders/sku/").text
    assert office.get("/staff/prices/current.pdf").status_code == 404


@pytest.mark.parametrize("path", ["", "current.csv", "blank.xlsx", "visitors/"])
def test_only_staff_reach_the_price_list(client, dealer, path):
    assert client.get(f"/staff/prices/{path}").status_code == 302
    client.force_login(dealer)
    assert {send(f"/staff/prices/{path}").status_code for send in (client.get, client.post)} == {403}
