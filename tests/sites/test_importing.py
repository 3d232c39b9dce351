"""Importing sites from a spreadsheet. The towns are real, and their figures are invented."""

import io
from datetime import date

import pytest
from django.contrib.auth.models import User
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import CommandError, call_command

from apps.accounts.states import STATES
from apps.sites.importing.reading import MOST_SITES
from apps.sites.importing.storing import store_sites
from apps.sites.models import NamedSite
from tests.datasets.support import workbook
from tests.sites.support import problems, read

IMPORT = "/admin/calculations/namedsite/import/"
TABLE = (
    'State,Town,"Wind speed, Risk Category I (mph)","Wind speed, Risk Category II (mph)",Ground snow load (psf),'
    "Special wind region,Source\n"
    "MN,Duluth,101,109,60,yes,Test ordinance (eff. 2020-03-31)\n"
    "MN,St. Paul,,108,50,,Test ordinance p.4\n"
)
SIMPLE = "Town,Vult (mph)\n"


def test_a_site_keeps_both_speeds_its_flag_and_its_source():
    duluth, paul = read(TABLE).sites
    assert (duluth.wind_speed, duluth.category_i_wind_speed, duluth.snow_load) == ("109 mph", "101 mph", "60 psf")
    assert (duluth.speed_level, duluth.special_wind_region, duluth.source_date) == ("ultimate", True, date(2020, 3, 31))
    assert (paul.category_i_wind_speed, paul.special_wind_region, paul.source) == ("", False, "Test ordinance p.4")


@pytest.mark.parametrize(
    "text",
    [
        "Design criteria\n\nCity/Town;Vult （mph）;Pg [psf]\nDuluth;109,0;60\n\n* Check with the city.\n",
        "MUNICIPALITY\tULTIMATE WIND SPEED\tSNOW\n\tmph\tpsf\nDuluth\t109*\t60\n".encode("utf-16"),
        'Jurisdiction,Ultimate wind speed,Snow load\n"Duluth, Minnesota",109 mph,60psf\n',
        "Town,County,Vasd (mph),Vult (mph),Flat roof snow load (psf),Pg (psf)\nDuluth,St. Louis,84,109,42,60\n",
        "Town,Basic wind speed (mph),,,Pg (psf)\n,Risk Cat I,Risk Cat II,Risk Cat III,\nDuluth,101,109,117,60\n",
        ",Basic wind speed (mph),,\nTown,Risk Category I,Risk Category II,Pg (psf)\nDuluth,101,109,60\n",
        "town,vult_mph,snow_psf\nDuluth,109,60\ntown,vult_mph,snow_psf\nduluth,109,60\n",
        workbook(Cover=[["Criteria"]], Data=[[], [None, "Town", "Vult (mph)", "Pg (psf)"], [None, "Duluth", 109, 60]]),
        'TOWNa,"ULTIMATE WIND SPEED, V (mph)b","GROUND SNOW LOADc, pg d, e (lb/ft2)"\nDuluth,109,60\n',
        "Town,Ultimate wind speed¹ (mph),Pg² (lb/ft²)\nDuluth,109,60\n",
        "Town,Vult (mph),Pg (psf),,,\n,,Risk Category,,,\n,,I,II,III,IV\nDuluth,109,48,60,69,75\n",
        ",,Pg (psf),,\n,,Risk Category,,\nTown,Vult (mph),III,II,I\nDuluth,109,69,60,48\n",
        "Town,Vult (mph),Snow Risk Cat. 1 (psf),Snow Risk Cat. 2 (psf),PGA\nDuluth,109,48,60,0.1\n",
        "Town,Vult (mph),Pg (psf)\nDuluth MN,109,60\n",
    ],
    ids=range(14),
)
def test_layouts(text):
    (site,) = read(text).sites
    assert (str(site), site.wind_speed, site.speed_level, site.snow_load) == (
        "Duluth, MN",
        "109 mph",
        "ultimate",
        "60 psf",
    )


@pytest.mark.parametrize("text", ["2020-03-31", "3/31/2020", "31 Mar 2020", "March 31, 2020", "31-Mar-20"])
def test_dates(text):
    assert read(f"Town;Vult (mph);Effective date\nEly;109;{text}\n").sites[0].source_date == date(2020, 3, 31)


def test_a_nominal_speed_is_never_taken_as_ultimate():
    assert read("Town,Vasd Risk Category II (mph)\nDuluth,90\n").sites[0].speed_level == "nominal"
    assert "ultimate or nominal" in problems("Town,Wind speed (mph)\nDuluth,90\nEly,90\n")[0]
    assert "nominal, but ultimate was chosen" in problems("Town,Vasd (mph)\nEly,90\n", speed_level="ultimate")[0]


def test_a_level_that_is_merged_across_categories_holds_for_each():
    (site,) = read("Town,Nominal,\n,Risk Category I (mph),Risk Category II (mph)\nEly,80,90\n").sites
    assert (site.wind_speed, site.speed_level) == ("90 mph", "nominal")


@pytest.mark.parametrize("text", ["Note a", "See note 3", "see notes a, b", "(Footnote 1)"])
def test_a_reference_to_a_note_is_no_figure(text):
    file = read(f"Town;Vult (mph);Pg\nEly;109;{text}\nOrr;108;{text}\n")
    assert [(site.wind_speed, site.snow_load) for site in file.sites] == [("109 mph", ""), ("108 mph", "")]
    assert file.notes == ["Rows 2, 3 give no snow load, so dealers will have to find it elsewhere."]


def test_a_chosen_unit_never_overrules_the_files():
    assert "speaks of kPa, but psf was chosen" in problems("Loads in kN/m²\nTown,Pg\nEly,2.9\n", snow_unit="psf")[0]
    assert read("Loads in kPa\nTown,Pg\nEly,2.9\n", snow_unit="kPa").sites[0].snow_load == "2.9 kPa"
    assert read("Towns of PA\nTown,Pg\nErie,40\n", snow_unit="psf", state="PA").sites[0].snow_load == "40 psf"


@pytest.mark.parametrize("cells", ["Fargo;ND", "Fargo;N.D.", "Fargo;nd", "Fargo, N.D.;", "Fargo ND;", "Fargo (ND);"])
def test_north_dakota_is_a_state_whatever_state_was_chosen(cells):
    file = read(f"Town;State;Vult (mph)\nMoorhead;;110\n{cells};112\n")
    assert list(map(str, file.sites)) == ["Moorhead, MN", "Fargo, ND"]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("State,Town,Vult (mph)\nND,Minot,112\n,Fargo,112\n", "stands under ND, but MN was chosen"),
        ("State,Town,Vult (mph)\nND\n,Fargo,112\n", "stands under ND, but MN was chosen"),
        ("North Dakota\nTown,Vult (mph)\nFargo,112\n", "stands under ND, but MN was chosen"),
        (workbook(ND=[["Town", "Vult (mph)"], ["Fargo", 112]]), "stands under ND, but MN was chosen"),
        ("State;Town;Vult (mph)\nMN;Fargo, ND;112\n", "This is MN, but the name says ND"),
        ("State: ND\nTown,Vult (mph)\nFargo,112\n", "stands under ND, but MN was chosen"),
        ("Town,Vult (mph)\nEly,109\nState: North Dakota\nFargo,112\n", "stands under ND, but MN was chosen"),
        ("Table 3: North Dakota design criteria\nTown,Vult (mph)\nFargo,112\n", "stands under ND, but MN was chosen"),
        ("Town,USPS,Vult (mph)\nEly,MN,109\nFargo,ND,112\n", "stands beside ND, but MN was chosen"),
        ("Town,Home state,Vult (mph)\nFargo,North Dakota,112\n", "stands beside ND, but MN was chosen"),
        ("Town,State,Vult (mph)\nFargo,?,112\n", "“?” is not a US state"),
    ],
    ids=range(11),
)
def test_a_town_is_never_moved_to_another_state(text, reason):
    (problem,) = problems(text)
    assert reason in problem


def test_every_states_code_is_read():
    codes = list(dict(STATES))
    file = read("Town,State,Vult (mph)\n" + "".join(f"Ely,{code},109\n" for code in codes))
    assert [site.state for site in file.sites] == codes


@pytest.mark.parametrize("title", ["Washington County criteria", "Design criteria in 2024", "Minnesota wind speeds"])
def test_a_title_or_a_county_may_only_look_like_another_state(title):
    assert str(read(f"{title}\nTown,County,Vult (mph)\nHugo,Washington,109\n").sites[0]) == "Hugo, MN"


@pytest.mark.parametrize(
    ("text", "given", "reason"),
    [
        ("Nominal wind speeds\nTown,V (mph)\nEly,90\nOrr,90\n", {"speed_level": "ultimate"}, "of nominal figures"),
        ("Town,V (mph)\nEly,90\nNote: speeds are ASD values.\n", {"speed_level": "ultimate"}, "of nominal figures"),
        ("Nominal wind speeds\nTown,Risk Category II (mph)\nEly,90\n", {}, "Choose the speed level"),
        ("Snow loads are ASD values\nTown,Pg (psf)\nEly,50\n", {"snow_level": "strength"}, "of ASD figures"),
        ("ASCE 7-22 speeds\nTown,Vult (mph)\nEly,109\n", {}, "of 7-22 figures, but 7-16 was chosen"),
        ("Units:kPa\nTown,Pg\nEly,2.5\n", {"snow_unit": "psf"}, "speaks of kPa, but psf was chosen"),
        ("Town,Pg,Unit\nEly,2.5,kPa\n", {"snow_unit": "psf"}, "speaks of kPa, but psf was chosen"),
        ("Town,Pg (kg/m²)\nEly,99\n", {"snow_unit": "psf", "snow_column": "Pg"}, "speaks of kg/m², but psf"),
        ("Town,Risk Cat. I (mph),Risk Cat. II (mph)\nEly,101,109\n", {"wind_column": "column B"}, "too low for homes"),
    ],
    ids=range(9),
)
def test_no_choice_overrules_what_the_file_says(text, given, reason):
    (problem,) = problems(text, **given)
    assert reason in problem


def test_a_heading_settles_what_a_footnote_leaves_in_doubt():
    file = read("Town,Vult (mph)\nEly,109\nNote: convert to nominal speeds for old products.\n", speed_level="ultimate")
    assert file.sites[0].speed_level == "ultimate"


def test_a_total_is_no_site():
    file = read(SIMPLE + "Ely,109\nOrr,108\nTotal,217\nAverage,108.5\n")
    assert [site.name for site in file.sites] == ["Ely", "Orr"]
    assert file.notes[0] == "Row 4 was read as a remark: “Total, 217”"


def test_max_is_a_town():
    assert [site.name for site in read(SIMPLE + "Max,112\nMinot,112\n", state="ND").sites] == ["Max", "Minot"]


def test_a_person_can_name_a_column_and_its_unit():
    given = {"name_column": "Ort", "wind_column": "column C", "wind_unit": "m/s", "speed_level": "ultimate"}
    assert read("Ort;A;B\nEly;40;48,5\n", **given).sites[0].wind_speed == "48.5 m/s"
    assert read("County;Snow (kPa)\nCook;2,875\n").sites[0].snow_load == "2.875 kPa"
    assert read("County;Snow (kPa)\nCook;2,875\n").sites[0].name == "Cook County"


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("", "The file is empty"),
        ("Town,Tornado speed (mph)\nEly,109\n", "No sites were found"),
        ("Town,Vult\nEly,109\n", "has no unit"),
        ("Town,Vult (mph),Wind speed (mph)\nEly,109,115\n", "could hold the same thing"),
        (SIMPLE + "Ely,1O9\n", "Row 2, column B (Vult (mph)): “1O9” is not a wind speed"),
        (SIMPLE + "Ely,105-115\n", "is not a wind speed"),
        (SIMPLE + "Ely,1090\n", "must be from"),
        (SIMPLE + "Ely,\n", "Give a wind speed, a snow load or both"),
        (SIMPLE + ",109\n", "The name is missing"),
        (SIMPLE + "Ely,109,5\n", "more cells than the header"),
        (SIMPLE + "St. Paul,109\nSaint Paul,115\n", "also in row 2, with other figures"),
        (TABLE.replace("101,109", "109,101"), "Are the two swapped?"),
        (TABLE.replace("MN,Duluth", "ZZ,Duluth"), "“ZZ” is not a US state"),
        (TABLE.replace("yes", "partly"), "is not “yes” or “no”"),
        (TABLE.replace(",60,", ",CS,"), "“CS” is not a snow load"),
        ("Town,Snow Risk Category I (psf)\nEly,48\n", "must include Category II"),
        ("Town,Wind speed Risk Category I² (mph)\nEly,101\n", "must include Category II"),
        (SIMPLE + "#REF!,109\n", "“#REF!” is a formula's error"),
        (TABLE.replace("yes", "#N/A"), "“#N/A” is a formula's error"),
        (workbook(Data=[["Town", "Vult (mph)", "SWR"], ["Ely", 109, "=B2>100"]]), "a formula with no saved value"),
        (TABLE.replace("yes", "?"), "is not “yes” or “no”"),
        (SIMPLE + "Ely,See note 2\n", "Give a wind speed, a snow load or both"),
        (SIMPLE + "Ely,109\n" * (MOST_SITES + 1), "more than 20,000 sites"),
    ],
    ids=range(23),
)
def test_what_is_in_doubt_is_refused_with_its_cause(text, reason):
    (problem,) = problems(text)
    assert reason in problem


def test_importing_again_replaces_a_site_but_keeps_its_id_and_its_warning(db):
    store_sites(read(TABLE))
    before = NamedSite.objects.get(name="Duluth")
    outcome = store_sites(read(SIMPLE + "DULUTH,115\nEly,108\n"))
    after = NamedSite.objects.get(pk=before.pk)
    assert (after.wind_speed, after.snow_load, after.special_wind_region) == ("115 mph", "", True)
    assert outcome.changed[0].startswith("Duluth, MN: wind speed from 109 mph to 115 mph;")
    assert (outcome.summary, NamedSite.objects.count()) == ("Sites: 1 new, 1 changed and 0 unchanged.", 3)


def test_staff_check_a_file_and_import_all_of_it_or_none(client, db):
    def send(text, **more):
        return client.post(IMPORT, {"file": SimpleUploadedFile("sites.csv", text.encode()), "edition": "7-16", **more})

    client.force_login(dealer := User.objects.create_user("test-dealer"))
    assert "/admin/login/" in send(TABLE)["Location"]
    User.objects.filter(pk=dealer.pk).update(is_staff=True)
    assert IMPORT in client.get("/admin/calculations/namedsite/").text
    refused = send(TABLE + "MN,Ely,,<b>,50,,A\nMN,Hibbing,,108,50000,,A\n")
    assert refused.status_code == 400
    assert all(words in refused.text for words in ("Row 4, column D", "&lt;b&gt;", "Row 5, column E"))
    assert "2 new" in send(TABLE, check="1").text
    assert not NamedSite.objects.exists()
    assert (send(TABLE).status_code, NamedSite.objects.count()) == (302, 2)


def test_the_command(db, tmp_path):
    (path := tmp_path / "sites.csv").write_text(TABLE)
    with pytest.raises(CommandError, match="which edition of ASCE 7"):
        call_command("import_sites", path)
    call_command("import_sites", path, "--edition=7-16", "--dry-run", stdout=(printed := io.StringIO()))
    assert "New: Duluth, MN: wind speed 109 mph;" in printed.getvalue() and not NamedSite.objects.exists()
    call_command("import_sites", path, "--edition=7-16", "--checked-on=2021-02-03", stdout=printed)
    assert [site.checked_on for site in NamedSite.objects.all()] == [date(2021, 2, 3)] * 2


def test_a_town_is_said_to_be_checked_only_if_someone_checked_these_figures(db):
    def citation(speed, **given):
        store_sites(read(f"{SIMPLE}Duluth,{speed}\n", **given))
        return NamedSite.objects.get().citation

    assert citation(109) == "Test ordinance"
    assert citation(109, checked_on=date(2021, 2, 3)) == citation(109) == "Test ordinance, checked on February 3, 2021"
    assert citation(115) == "Test ordinance"


def test_integrators_search_by_town(client, db):
    store_sites(read(TABLE))
    (site,) = client.get("/api/v1/sites/", {"q": "duluth mn"}).json()["results"]
    assert (site["wind_speed"], site["category_i_wind_speed"]["value"]) == ({"value": 109, "unit": "mph"}, 101)
    assert (site["inputs"]["wind_speed"], site["source_date"]) == ("109 mph", "2020-03-31")
    assert "special wind region" in site["caution"]
    metric = client.get("/api/v1/sites/", {"q": "saint paul", "units": "si"}).json()["results"][0]
    assert (metric["wind_speed"], metric["category_i_wind_speed"]) == ({"value": 48.29, "unit": "m/s"}, None)
    unknown = client.get("/api/v1/sites/", {"q": "Zzyzzyva"}).json()
    assert (unknown["results"], unknown["hazard_tool_url"]) == ([], "https://ascehazardtool.org/")
    for query in ("", "q=", "q=a&q=b", "q=" + "a" * 201):
        assert list(client.get(f"/api/v1/sites/?{query}").json()["errors"]) == ["q"]
