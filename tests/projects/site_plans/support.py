"""A lot of 80 by 120 ft, whose house covers 15 to 59 ft from the left line and 30 to 60 ft from the front one."""

import io
from urllib.parse import urlencode

from PIL import Image

from apps.projects.checking import check_project
from apps.projects.models import Project
from apps.projects.site_plans.of_projects import siting_of

PROJECTS = "/api/v1/projects/"
SITE = {"wind_speed": "115 mph", "exposure": "B"}
LOT = {
    **{"lot_width": "80 ft", "lot_depth": "120 ft", "house_width": "44 ft", "house_depth": "30 ft"},
    **{"house_from_left": "15 ft", "house_from_front": "30 ft", "faces": "south", "street": "Maple Street"},
}
RUN = {"product": "knotwood-fence-100", "question": "layout", "inputs": {"height": "6 ft", "length": "40 ft"}}
CHECK = {"product": "trex-select-2x6", "inputs": {"live_load": "40 psf", "spacing": "16 in"}}
ACROSS_THE_BACK = {"heading": "right", "from_left": "10 ft", "from_front": "115 ft"}
ON_THE_REAR = {"wall": "rear", "along": "6 ft"}


def deck(**inputs):
    usual = {"width": "12 ft", "depth": "8 ft", "height": "2 ft", "board": "trex-enhance", "species": "southern-pine"}
    return {"question": "deck", "inputs": usual | inputs}


def yard(*sides):
    return {"product": "knotwood-fence-100", "question": "plan", "inputs": {"height": "6 ft"}, "sides": list(sides)}


def plan(*places, **lot):
    return LOT | lot | {"places": [{"item": index} | place for index, place in enumerate(places) if place]}


def send(client, method, address, body, **headers):
    return getattr(client, method)(address, body, content_type="application/json", headers=headers)


def start(client, items, site_plan=None, **more):
    reply = send(client, "post", PROJECTS, {"site": SITE, "items": items, "site_plan": site_plan, **more})
    assert reply.status_code == 201, reply.text
    return Project.objects.get(pk=reply.json()["id"])


def change(client, project, **body):
    project.refresh_from_db()
    reply = send(client, "patch", f"{PROJECTS}{project.pk}/", {"version": project.version, **body})
    project.refresh_from_db()
    return reply


def sited(project):
    project.refresh_from_db()
    return siting_of(project, check_project(project))


def save(client, project, typed, version=None, **answers):
    """What the site plan's Save button posts."""
    posted = urlencode(typed | {"version": version or project.version})
    reply = client.post(f"/projects/{project.pk}/site-plan/save/", {"plan": posted, **answers}, follow=True)
    project.refresh_from_db()
    return reply


def picture(size=(600, 400), color="white", mode="RGB", format="PNG", **options):
    file = io.BytesIO()
    (size if isinstance(size, Image.Image) else Image.new(mode, size, color)).save(file, format, **options)
    file.name = "survey"
    file.seek(0)
    return file


def upload(client, project, file, **more):
    reply = client.post(f"{PROJECTS}{project.pk}/survey/", {"picture": file, **more})
    project.refresh_from_db()
    return reply
