import csv
import io
from urllib.parse import urlencode

import pytest
from django.test import Client

from apps.projects.checking import report_order
from apps.projects.models import Project
from tests.projects.support import BOARD, FENCE, RAIL, SITE, about, add, verdicts
from tests.support.forms import text


def save_site(client, version=None, **site):
    project = Project.objects.first()
    query = urlencode(site | {"version": version or project.version})
    return client.post(f"/projects/{project.pk}/site/save/", {"site": query}, follow=True)


def test_the_first_item_starts_a_project_with_no_account_and_gives_it_its_site(client):
    page = add(client, FENCE)
    project = Project.objects.get()
    assert (project.owner, project.site, project.items[0]["inputs"]) == (None, SITE, FENCE[2])
    assert "Untitled project" in text(page) and project.private_url in text(page)
    assert client.get("/projects/current/").url == project.get_absolute_url()
    assert "Untitled project" in text(client.get("/projects/"))
    assert "Untitled project" not in text(Client().get("/projects/"))


def test_an_item_with_no_wind_takes_the_sites_and_a_baluster_rail_stays_on_guard_loads(client):
    add(client, RAIL, {})
    add(client, ("trex-select-rail", "check", {"height": "36 in", "spacing": "5 ft"}), {})
    assert verdicts() == ["Guard loads only", "Guard loads only"]
    page = add(client, FENCE)
    assert verdicts() == ["Works", "Guard loads only", "Works"]
    assert "Verdict: “Guard loads only” to <strong>“Works”" in text(page)


def test_a_guards_height_above_the_ground_is_kept_until_the_site_has_wind(client):
    page = add(client, RAIL, {}, {"base_height": "40 ft"})
    assert verdicts() == ["Guard loads only"] and "base_height=40+ft" in text(page)
    # At 30 in above the ground, this rail works on this site.
    save_site(client, **SITE)
    assert verdicts() == ["Fails"]


def test_changing_the_site_checks_every_item_again_and_shows_what_moved(client):
    add(client, RAIL)
    add(client, BOARD, {}, SITE)
    add(client, FENCE)
    project = Project.objects.get()
    preview = client.get(f"/projects/{project.pk}/site/", SITE | {"wind_speed": "150 mph"})
    assert "2 items would change" in text(preview) and verdicts() == ["Works"] * 3
    page = save_site(client, wind_speed="150 mph", exposure="C", snow_load="60 psf")
    assert verdicts() == ["Fails", "Works", "Works"]
    moved = Project.objects.get().moved
    assert [(move["before"], move["after"]) for move in moved] == [("Works", "Fails"), ("Works", "Works")]
    assert "Deepest footing: " in text(page)
    assert report_order(Project.objects.get())["items"][1]["inputs"]["snow_load"] == "60 psf"


def test_taking_the_wind_away_never_leaves_an_item_that_needs_it_working(client):
    add(client, FENCE)
    add(client, RAIL)
    page = save_site(client, snow_load="30 psf")
    assert verdicts() == ["Cannot be checked", "Guard loads only"]
    assert "Give a wind speed" in text(page) and len(Project.objects.get().items) == 2


@pytest.mark.parametrize(("to", "speeds"), [("project site", ["115"]), ("this site", ["140"]), ("new", ["140", "115"])])
def test_an_item_from_another_site_changes_nothing_until_someone_chooses(client, to, speeds):
    add(client, FENCE)
    windier = SITE | {"wind_speed": "140 mph"}
    assert "Which site is right?" in text(add(client, RAIL, windier))
    assert len(Project.objects.get().items) == 1
    add(client, RAIL, windier, about=about(), to=to)
    assert [project.site["wind_speed"].split()[0] for project in Project.objects.all()] == speeds
    assert sum(len(project.items) for project in Project.objects.all()) == 2


@pytest.mark.parametrize(
    ("other", "is_asked"),
    [
        ({"wind_speed": "115.0 mph", "edition": "7-22", "kzt": "1"}, False),
        ({"speed_level": "nominal"}, True),
        ({"kzt": "1.3"}, True),
    ],
)
def test_sites_are_compared_by_what_they_mean(client, other, is_asked):
    add(client, FENCE)
    assert ("Which site is right?" in text(add(client, RAIL, SITE | other))) == is_asked


def test_a_like_item_can_replace_the_one_there_and_keeps_its_label(client):
    add(client, RAIL)
    project = Project.objects.get()
    (item,) = project.items
    client.post(f"/projects/{project.pk}/items/{item['id']}/", {"version": project.version, "label": "<b>North</b>"})
    closer, stale = (*RAIL[:2], RAIL[2] | {"spacing": "22 in"}), f"{project.pk} {project.version}"
    assert "The project changed while you were choosing" in text(add(client, closer, about=stale, replace=item["id"]))
    page = add(client, closer, about=about(), replace=item["id"])
    (replaced,) = Project.objects.get().items
    assert (replaced["inputs"]["spacing"], replaced["label"]) == ("22 in", "<b>North</b>")
    assert b"<b>North" not in page.content


def test_the_lower_speed_stays_with_its_fence_and_goes_when_the_site_changes(client, town):
    site = {"wind_speed": "120 mph", "exposure": "C", "edition": "7-16"}
    add(client, FENCE, site | {"wind_speed": "110 mph", "risk_category": "I"}, site | {"site": town.pk})
    page = add(client, RAIL, {})

    def speeds():
        items = report_order(Project.objects.get())["items"]
        return [(item["inputs"]["wind_speed"], item["inputs"].get("risk_category", "II")) for item in items]

    assert speeds() == [("110 mph", "I"), ("120 mph", "II")]
    assert "The wind speed is from Test ordinance, checked on March 1, 2026" in text(page)
    save_site(client, **site | {"exposure": "B"})
    assert speeds()[0] == ("110 mph", "I") and Project.objects.get().named_site["name"] == "Testville, MA"
    save_site(client, **site | {"wind_speed": "140 mph", "site": town.pk})
    assert speeds() == [("140 mph", "II")] * 2 and Project.objects.get().named_site == {}


def test_a_typed_lower_speed_never_reaches_a_guard(client):
    add(client, FENCE, SITE | {"risk_category": "I"}, {"exposure": "C"})
    add(client, RAIL, {})
    assert verdicts() == ["Works", "Guard loads only"]


def test_one_materials_list_adds_like_lines_and_says_what_it_leaves_out(client):
    add(client, FENCE)
    project = Project.objects.get()

    def rows():
        sent = client.get(f"/projects/{project.pk}/materials.csv").content.decode("utf-8-sig")
        return list(csv.reader(io.StringIO(sent)))[1:]

    once = rows()
    add(client, FENCE, about=about())
    *twice, (bags, concrete, _) = rows()
    footings = [row for row in once if "footing: type F" in row[1]]
    others = [row for row in once[:-1] if row not in footings]
    # Two fences' footings keep their own marks.
    marked = [
        [n, item.replace("type F", f"type F{series}0"), depth] for series in (1, 2) for n, item, depth in footings
    ]
    assert sorted(twice) == sorted([*marked, *([f"{2 * int(n.replace(',', '')):,}", *rest] for n, *rest in others)])
    # A cubic yard takes 27 / 0.6 bags.
    assert int(bags) == pytest.approx(2 * int(once[-1][0]), abs=1)
    assert float(concrete.split("(or ")[1].split()[0]) == pytest.approx(int(bags) / 45, abs=0.03)
    add(client, RAIL)
    assert rows()[-1][1].startswith("Not included: Trex Transcend glass rail, because it is a single check")


def test_a_card_keeps_its_cautions_and_leaves_the_open_points_to_the_engineer(client):
    deck = {"width": "16 ft", "depth": "12 ft", "height": "2 ft", "board": "trex-enhance", "species": "southern-pine"}
    body = {"items": [{"question": "deck", "inputs": deck}]}
    reply = client.post("/api/v1/projects/", body, content_type="application/json").json()
    page = client.get(f"/projects/{reply['id']}/").text
    assert "frost" in page.split('class="note warning cautions"')[1].split("</ul>")[0]
    assert "were fitted" not in page
    assert any("were fitted" in caution for caution in reply["items"][0]["cautions"])


def test_signing_in_keeps_what_one_started_and_not_what_one_was_sent(client, dealer):
    add(client, FENCE)
    started, sent = Project.objects.get(), Project.objects.create(name="Sent on")
    client.get(sent.get_absolute_url())
    client.post("/account/sign-in/", {"username": dealer.username, "password": "cedar and larch"})
    assert list(dealer.projects.all()) == [started] and "Sent on" not in text(client.get("/projects/"))
    client.post(f"/projects/{sent.pk}/keep/")
    assert "Sent on" in text(client.get("/projects/")) and Project.objects.get(pk=sent.pk).owner is None


def test_only_its_owner_deletes_an_accounts_project(client, dealer):
    project = Project.objects.create(owner=dealer)
    address = f"/projects/{project.pk}/delete/"
    assert client.post(address, {"version": 1}).status_code == 403
    client.force_login(dealer)
    client.post(address, {"version": 1})
    assert client.get(project.get_absolute_url()).status_code == 404


def test_the_site_form_is_never_compressed_since_it_holds_the_link(client):
    add(client, FENCE)
    address = f"/projects/{Project.objects.get().pk}/site/"
    update = client.get(address, SITE, headers={"HX-Request": "true", "Accept-Encoding": "gzip"})
    assert "Content-Encoding" not in update and address in text(update)


@pytest.mark.parametrize("item", ["", "product=none", "product=trex-enhance&inputs=spacing%3Dwide", "x" * 20_000])
def test_an_item_that_cannot_be_read_stores_nothing(client, item):
    assert client.post("/projects/add/", {"item": item}).status_code == 400
    assert not Project.objects.exists()
