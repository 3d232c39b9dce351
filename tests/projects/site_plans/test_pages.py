import html
import re
from urllib.parse import parse_qsl

from apps.projects.site_plans.parts import parts_of_plan
from tests.projects.site_plans.support import ACROSS_THE_BACK, LOT, RUN, change, plan, save, sited, start


def placing(project, index=0, **place):
    return {f"{project.items[index]['id']}-{name}": text for name, text in (ACROSS_THE_BACK | place).items()}


def preview(client, project, typed):
    return client.get(f"/projects/{project.pk}/site-plan/", typed | {"version": project.version}).text


def to_save(page):
    return dict(parse_qsl(html.unescape(re.search(r'name="plan" value="([^"]*)">Save', page)[1])))


def test_a_bare_number_is_in_feet_or_meters_and_nothing_is_stored_until_it_is_saved(client):
    project = start(client, [RUN])
    bare = {name: text.removesuffix(" ft") for name, text in (LOT | placing(project)).items()}
    page = preview(client, project, bare)
    assert "Site plan, to scale" in page
    assert "wind 115 mph, exposure B" in page
    assert sited(project) is None
    assert to_save(preview(client, project, bare | {"units": "si"}))["lot_width"] == "80 m"
    assert "The site plan has been saved." in save(client, project, to_save(page)).text
    assert parts_of_plan(project.site_plan) == LOT | placing(project)


def test_a_mistake_is_marked_at_its_own_field(client):
    project = start(client, [RUN, RUN])
    page = preview(client, project, LOT | placing(project, 1, from_left="far"))
    assert re.search(f'id="{project.items[1]["id"]}-from_left-errors" class="errors"><ul', page)
    assert "Save the site plan" not in page
    assert save(client, project, LOT | {"lot_width": "far"}).status_code == 400


def test_both_of_a_projects_pages_show_the_plan_and_its_breach(client):
    project = start(client, [RUN], plan(ACROSS_THE_BACK, fence_rear_setback="6 ft"))
    private, shared = (client.get(url).text for url in (project.get_absolute_url(), project.view_url))
    for page in (private, shared):
        assert "Site plan, to scale" in page
        assert "Fence is too close to the rear lot line" in page
    assert str(project.pk) not in shared


def test_an_item_that_is_put_back_returns_to_its_place(client):
    project = start(client, [RUN], plan(ACROSS_THE_BACK))
    address, typed = f"/projects/{project.pk}/items/{project.items[0]['id']}/", LOT | placing(project)
    client.post(address, {"version": 1, "remove": ""})
    assert sited(project).placed == []
    assert "Save the site plan" in preview(client, project, typed)
    client.post(address, {"version": 2, "restore": ""})
    assert len(sited(project).placed) == 1


def test_two_peoples_changes_are_joined(client):
    project = start(client, [RUN], plan())
    save(client, project, LOT | placing(project), version=1)
    page = save(client, project, LOT | {"fence_rear_setback": "2 ft"}, version=1).text
    assert "have been kept as well: Fence: Side 1 heads, To the right" in page
    assert parts_of_plan(project.site_plan) == LOT | placing(project) | {"fence_rear_setback": "2 ft"}


def test_two_changes_that_would_together_put_the_house_off_its_lot_are_asked_about(client):
    project = start(client, [], plan())
    save(client, project, LOT | {"lot_width": "60 ft"}, version=1)
    mine = LOT | {"house_from_left": "30 ft"}
    asked = save(client, project, mine, version=1)
    assert (asked.status_code, project.version) == (409, 2)
    assert "House to left lot line" in asked.text
    save(client, project, mine, version=1, about=f"{project.pk} 2", keep="mine")
    assert parts_of_plan(project.site_plan) == mine


def test_removing_a_plan_asks_about_a_change_that_was_not_seen(client):
    project = start(client, [], plan())
    change(client, project, site_plan=plan(street="Elm Street"))
    assert save(client, project, {"remove": "plan"}, version=1).status_code == 409
    assert "has been removed" in save(client, project, {"remove": "plan"}).text
    assert project.site_plan == {}


def test_going_back_to_the_page_can_undo_what_it_saved(client):
    project = start(client, [], plan())
    for typed in (LOT | {"lot_depth": "99 ft"}, LOT, {"remove": "plan"}, LOT):
        assert save(client, project, typed | {"visit": "0123abcd"}, version=1).status_code == 200
        assert project.site_plan.get("lot_depth") == typed.get("lot_depth")
