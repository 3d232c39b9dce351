"""Two people have one project open. Each change is applied against the version that its author saw."""

import random

import pytest
from django.test import Client

from apps.projects import history
from apps.projects.merging import merge
from apps.projects.models import Project
from tests.projects.support import FENCE, RAIL, SITE, add, stored
from tests.support.forms import follow, press, text


@pytest.fixture
def pages(client):
    """The project's page in each of two browsers."""
    add(client, RAIL)
    mine = add(client, FENCE)
    return mine, Client().get(stored().get_absolute_url())


def save_site(page, **changes):
    return press(follow(page, "the site", **changes), "Save this site")


def save_item(page, nth=0, **changes):
    return press(follow(page, "See or change", nth, **changes), "Save to project")


def test_a_change_of_snow_keeps_the_others_wind_and_frost(pages):
    mine, theirs = pages
    form = follow(mine, "the site", snow_load="40 psf")
    save_site(theirs, wind_speed="150 mph", frost_depth="48 in")
    page = press(form, "Save this site")
    assert stored().site == {"wind_speed": "150 mph", "exposure": "C", "snow_load": "40 psf", "frost_depth": "48 in"}
    assert "have been kept as well: Wind speed, 150 mph; Frost depth, 48 in." in text(page)


def test_the_preview_counts_what_the_other_has_saved(pages):
    mine, theirs = pages
    save_site(theirs, wind_speed="150 mph")
    preview = text(follow(mine, "the site", snow_load="40 psf"))
    assert "counted here: Wind speed, 150 mph" in preview and "No item would change" in preview


def test_emptying_a_field_is_a_change_too(pages):
    address = save_site(pages[0], frost_depth="48 in").request["PATH_INFO"]
    mine, theirs = (page.client.get(address) for page in pages)
    save_site(theirs, snow_load="40 psf")
    save_site(mine, frost_depth="")
    assert stored().site == SITE | {"snow_load": "40 psf"}


@pytest.mark.parametrize(("button", "speed"), [("Keep theirs", "150 mph"), ("Use mine", "130 mph")])
def test_two_speeds_clash_and_the_rest_is_saved_either_way(pages, button, speed):
    mine, theirs = pages
    save_site(theirs, wind_speed="150 mph", frost_depth="48 in")
    question = save_site(mine, wind_speed="130 mph", snow_load="40 psf")
    assert question.status_code == 409 and question.context["clashes"] == [("Wind speed", "150 mph", "130 mph")]
    assert "snow_load" not in stored().site
    press(question, button)
    assert stored().site == SITE | {"wind_speed": speed, "snow_load": "40 psf", "frost_depth": "48 in"}


def test_the_same_change_in_other_words_is_no_clash(pages):
    mine, theirs = pages
    save_site(theirs, frost_depth="48 in")
    assert save_site(mine, frost_depth="4 ft").status_code == 200


def test_a_speed_is_never_joined_to_the_level_of_another(pages):
    mine, theirs = pages
    save_site(theirs, wind_speed="150 mph")
    question = save_site(mine, speed_level="nominal")
    assert question.status_code == 409
    press(question, "Use mine")
    assert stored().site == SITE | {"speed_level": "nominal"}


def test_an_answer_holds_only_for_the_change_that_it_was_about(pages):
    mine, theirs = pages
    theirs = save_site(theirs, wind_speed="150 mph")
    question = save_site(mine, wind_speed="130 mph")
    save_site(theirs, wind_speed="160 mph")
    assert press(question, "Use mine").context["clashes"] == [("Wind speed", "160 mph", "130 mph")]


def test_a_page_that_is_older_than_the_history_is_asked_about_every_difference(pages, monkeypatch):
    monkeypatch.setattr(history, "MOST_CHANGES_KEPT", 1)
    mine, theirs = pages
    save_site(save_site(theirs, wind_speed="150 mph"), frost_depth="48 in")
    assert stored().changes.count() == 1
    question = save_site(mine, snow_load="40 psf")
    assert [label for label, *_ in question.context["clashes"]] == ["Wind speed", "Frost depth", "Snow load"]


def test_saving_an_item_keeps_the_others_site(pages):
    mine, theirs = pages
    form = follow(mine, "See or change", 1, length="50 ft")
    save_site(theirs, wind_speed="150 mph", frost_depth="48 in")
    page = press(form, "Save to project")
    assert stored().site == {"wind_speed": "150 mph", "exposure": "C", "frost_depth": "48 in"}
    assert stored().items[1]["inputs"] == FENCE[2] | {"length": "50 ft"} and "Wind speed, 150 mph" in text(page)


def test_adding_an_item_from_the_projects_page_keeps_the_others_site(pages):
    mine, theirs = pages
    selector = follow(mine, "Add a fence", kind="fence", height="4 ft", length="20 ft")
    save_site(theirs, wind_speed="150 mph")
    reply = press(selector, "Add to project")
    assert "Which site is right?" not in reply.text
    if "What should happen to it?" in reply.text:
        press(reply, "Add to this project")
    assert (stored().site["wind_speed"], len(stored().items)) == ("150 mph", 3)


def test_two_changes_to_one_item_are_joined(pages):
    mine, theirs = pages
    save_item(theirs, 1, height="5 ft")
    page = save_item(mine, 1, length="50 ft")
    assert stored().items[1]["inputs"] == {"height": "5 ft", "length": "50 ft"} and "5 ft." in text(page)


@pytest.mark.parametrize(("keep", "length"), [("theirs", "60 ft"), ("mine", "50 ft")])
def test_two_values_for_one_input_of_an_item_clash(pages, keep, length):
    mine, theirs = pages
    save_item(theirs, 1, length="60 ft")
    question = save_item(mine, 1, length="50 ft", height="5 ft")
    assert [clash[1:] for clash in question.context["clashes"]] == [("60 ft", "50 ft")]
    press(question, "Save to this project", keep=keep)
    assert stored().items[1]["inputs"] == {"height": "5 ft", "length": length}


def test_details_and_labels_are_saved_one_by_one(pages):
    mine, theirs = pages
    label = f"label-{stored().items[0]['id']}"
    press(theirs, "Save the details", name="Theirs", state="MN", **{label: "North"})
    page = press(mine, "Save the details", address="12 Birch Lane")
    project = stored()
    assert (project.name, project.state, project.address) == ("Theirs", "MN", "12 Birch Lane")
    assert project.items[0]["label"] == "North"
    assert "kept as well: Project name; State; The label of" in text(page)


@pytest.mark.parametrize(("button", "name"), [("Keep theirs", "Theirs"), ("Use mine", "<b>Mine")])
def test_two_names_clash(pages, button, name):
    mine, theirs = pages
    press(theirs, "Save the details", name="Theirs", state="MN")
    question = press(mine, "Save the details", name="<b>Mine", address="12 Birch Lane")
    assert question.context["clashes"] == [("Project name", "Theirs", "<b>Mine")] and "<b>" not in question.text
    press(question, button)
    assert (stored().name, stored().state, stored().address) == (name, "MN", "12 Birch Lane")


def test_nobody_removes_or_deletes_what_they_have_not_seen(pages):
    mine, theirs = pages
    confirmation = follow(mine, "Delete this one")
    save_item(theirs, 1, length="60 ft")
    assert press(mine, "Remove the item", 1).status_code == press(confirmation, "Delete").status_code == 409
    press(mine, "Remove the item", 0)
    assert [item["inputs"]["length"] for item in stored().items] == ["60 ft"]


def test_an_item_that_the_other_removed_is_added_again_only_if_wanted(pages):
    mine, theirs = pages
    form = follow(mine, "See or change", 1, length="50 ft")
    press(theirs, "Remove the item", 1)
    question = press(form, "Save to project")
    assert "This item was removed" in question.text and len(stored().items) == 1
    press(question, "Add to this project")
    assert stored().items[1]["inputs"]["length"] == "50 ft"


def test_every_change_to_a_deleted_project_says_so(pages):
    mine, _ = pages
    site, item = follow(mine, "the site", snow_load="40 psf"), follow(mine, "See or change")
    Project.objects.all().delete()
    buttons = ("Save the details", "Remove the item", "Make the report")
    for reply in (press(site, "Save this site"), *(press(mine, button) for button in buttons)):
        assert reply.status_code == 404 and "has been deleted" in reply.text and "was not saved" in reply.text
    assert "This is a new project." in press(item, "Save to project").text and len(stored().items) == 1


def test_a_merge_loses_no_change_and_invents_none():
    choose = random.Random(22).choice
    for _ in range(500):
        seen, mine, now = ({name: value for name in "abcd" if (value := choose((None, 1, 2)))} for _ in range(3))
        merged = merge(seen, mine, now, lambda name, one, other: one == other)
        for name in "abcd":
            was, my, their = (parts.get(name) for parts in (seen, mine, now))
            assert merged.with_mine.get(name) == (my if my != was else their)
            assert merged.with_theirs.get(name) == (their if their != was else my)
            assert (name in merged.clashes) == (len({was, my, their}) == 3)
