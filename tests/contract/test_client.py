"""A client that is generated from the schema as docs/client.md says, used against a running site."""

import importlib
import io
import os
import re
import subprocess
import sys
from itertools import count
from pathlib import Path

import pytest
from PIL import Image

from tests.datasets.support import FILES, RAIL_TESTS
from tests.support.stack import ROOT, bare_environment

MANUAL = (ROOT / "docs/client.md").read_text(encoding="utf-8")
GENERATE, CHECK_AND_RUN = re.findall(r"```sh\n(.*?)```", MANUAL, re.S)
TO_A_PDF, TO_A_WORKBOOK = re.findall(r"```python\n(.*?)```", MANUAL, re.S)
(PRINTED,) = re.findall(r"```text\n(.*?)```", MANUAL, re.S)
MYPY = CHECK_AND_RUN.splitlines()[0]
FENCE = {"product": "chain-link", "question": "plan", "inputs": {"height": "6 ft"}, "sides": [{"length": "40 ft"}]}


class Workshop:
    """A user's folder."""

    def __init__(self, folder, url):
        self.folder, self.url, self.seconds = folder, url, count(1)

    def run(self, commands, program=""):
        (self.folder / "permit.py").write_text(program.replace("http://127.0.0.1:8000", self.url))
        # mypy takes a file of the same size and the same second for unchanged.
        os.utime(self.folder / "permit.py", (0, next(self.seconds)))
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        environment = bare_environment() | {"PATH": path, "no_proxy": "127.0.0.1"}
        command = ["sh", "-ec", commands.replace("http://127.0.0.1:8000", self.url)]
        return subprocess.run(command, cwd=self.folder, env=environment, capture_output=True, text=True, timeout=300)


@pytest.fixture(scope="module")
def workshop(stack, tmp_path_factory):
    workshop = Workshop(tmp_path_factory.mktemp("client"), stack.url)
    done = workshop.run(GENERATE)
    assert (done.returncode, done.stdout.strip(), done.stderr) == (0, "Generating spanwise", "")
    return workshop


@pytest.fixture(scope="module")
def spanwise(workshop):
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(workshop.folder)
        importlib.import_module("spanwise.models")
        yield importlib.import_module("spanwise")


@pytest.fixture
def call(workshop, spanwise):
    """Calls an operation by its id."""

    def call(name, *path, key=None, **arguments):
        (found,) = (workshop.folder / "spanwise/api").glob(f"*/{name}.py")
        operation = importlib.import_module(f"spanwise.api.{found.parent.name}.{name}")
        options = {"headers": {"Authorization": f"Bearer {key}"} if key else {}, "httpx_args": {"trust_env": False}}
        with spanwise.Client(workshop.url, raise_on_unexpected_status=True, **options) as client:
            return operation.sync(*path, client=client, **arguments)

    return call


def test_every_model_is_a_component_under_its_own_name(stack, spanwise):
    components = stack.client.get("/api/v1/schema/").json()["components"]["schemas"]
    # A union is written out where it is used.
    assert set(spanwise.models.__all__) == {name for name, each in components.items() if "oneOf" not in each}


def test_the_manuals_program_passes_mypy_and_saves_its_pdf(workshop):
    done = workshop.run(CHECK_AND_RUN, TO_A_PDF)
    assert (done.returncode, done.stdout) == (0, PRINTED), done.stderr
    assert (workshop.folder / "permit.pdf").read_bytes().startswith(b"%PDF-")


def test_the_manuals_program_fetches_a_workbook(workshop):
    done = workshop.run(CHECK_AND_RUN, TO_A_WORKBOOK + "print(workbook[:2])")
    assert done.stdout.endswith("b'PK'\n"), done.stdout + done.stderr


@pytest.mark.parametrize(
    ("right", "wrong", "error"),
    [
        ("height=", "heigth=", 'Unexpected keyword argument "heigth" for "ItemInputs"'),
        ("wind_speed=", "windspeed=", 'Unexpected keyword argument "windspeed" for "SiteInputs"'),
        ("turn=", "bend=", 'Unexpected keyword argument "bend" for "GivenSideRequest"'),
        ("Exposure.C", "Exposure.E", 'has no attribute "E"'),
        ("models.Exposure.C", '"open"', 'Argument "exposure" to "SiteInputs" has incompatible type'),
    ],
)
def test_a_slip_fails_mypy(workshop, right, wrong, error):
    printed = workshop.run(MYPY, TO_A_PDF.replace(right, wrong)).stdout
    assert error in printed
    assert "Found 1 error" in printed


def test_a_look_up_takes_and_gives_the_same_choices(call, spanwise):
    models = spanwise.models
    site = {"wind_speed": "115 mph", "exposure": models.Exposure.C, "soil_class": models.SoilClass.CLASS_3}
    answer = call("allowable_span", "chain-link", height="6 ft", steps=True, **site)
    assert (answer.status, answer.inputs.soil_class) == (models.Status.OK, models.SoilClass.CLASS_3)
    assert (answer.inputs.height.value, answer.inputs.additional_properties, bool(answer.steps)) == (72, {}, True)

    inputs = models.ProductInputs(height="6 ft", **site)
    questions = [models.BatchItemRequest(slug, models.Question.ALLOWABLE_SPAN, inputs) for slug in ("chain-link", "no")]
    answered, refused = call("batch", body=models.BatchRequest(questions)).results
    assert (answered.allowable, list(refused.errors.additional_keys)) == (answer.allowable, ["product"])

    body = models.GivenPlanRequest(models.PlanInputs(height="6 ft", **site), [models.GivenSideRequest("40 ft")])
    assert call("plan", "chain-link", body=body).post_count > 2


def test_a_project_that_was_typed_loosely_is_read_and_sent_back_whole(stack, call, spanwise):
    deck = {"width": "16'", "depth": "12ft", "height": "3 ft", "board": "Trex-Enhance", "species": "SYP"}
    lot = {"lot_width": "80'", "lot_depth": "150'", "house_width": "44'", "house_depth": "30'", "faces": "NORTH"}
    typed = {
        "name": "Loose",
        "contractor": "Lakeside Decks",
        "units": "SI",
        "site": {"wind_speed": 50, "exposure": " c", "soil_class": 4, "risk_category": "ii"},
        "items": [
            FENCE | {"inputs": {"height": "6'", "post_size": '2 7/8"', "gauge": 9, "isolated_pole": True}},
            {"question": "DECK", "inputs": deck | {"joist_size": "2 x 10", "beam_plies": 2}, "label": "Back"},
            {"product": "trex-select-2x6", "inputs": {"snow_load": 3, "snow_level": "ASD", "spacing": '16" o.c.'}}
            | {"own_site": True},
        ],
        "site_plan": lot
        | {"house_from_left": "15'", "house_from_front": "30'"}
        | {
            "places": [
                {"item": 0, "heading": "Rear", "from_left": "2'", "from_front": "70'"},
                {"item": 1, "wall": "REAR", "along": "6'"},
            ]
        },
    }
    created = stack.client.post("/api/v1/projects/", json=typed)
    assert created.status_code == 201, created.text
    stored, models = created.json(), spanwise.models
    project = call("get_project", stored["id"])
    assert project.items[1].item.inputs.species is models.Species.SOUTHERN_PINE
    assert [type(place) for place in project.site_plan.places] == [models.FencePlace, models.DeckPlace]

    same = {"site": project.site, "items": [each.item for each in project.items], "site_plan": project.site_plan}
    change = models.PatchedProjectChangeRequest(version=project.version, address="1 Shore Road", **same)
    after = call("change_project", project.id, body=change).to_dict()
    assert {name for name in stored if after[name] != stored[name]} == {"address", "version", "updated_at"}


def test_a_survey_goes_up_and_comes_down(call, spanwise):
    project, picture = call("create_project", body=spanwise.models.NewProjectRequest()), io.BytesIO()
    Image.linear_gradient("L").resize((1200, 900)).save(picture, "PNG")
    file = spanwise.types.File(io.BytesIO(picture.getvalue()), "survey.png", "image/png")
    assert call("set_project_survey", project.id, body=spanwise.models.SurveyRequest(file)).survey
    assert Image.open(call("get_project_survey", project.id).payload).size == (1200, 900)


def test_staff_upload_a_file_and_change_the_draft_in_each_encoding(stack, call, spanwise):
    key = stack.python(
        "from django.contrib.auth.models import User; from apps.accounts.keys import create_key;"
        "print(create_key(User.objects.create_user('client-tests', is_staff=True), 'Tests')[1])"
    ).strip()
    models = spanwise.models
    upload = models.CreateDraftRequest.from_dict(RAIL_TESTS | {"keep_specimens": False})
    upload.file = spanwise.types.File(io.BytesIO((FILES / "rail-metric.csv").read_bytes()), "rail.csv")
    draft = call("create_draft", key=key, body=upload)
    assert isinstance(draft, models.Draft), draft
    bodies = (
        models.ExcludeSpecimenRequest,
        models.ExcludeSpecimenRequestAsForm,
        models.ExcludeSpecimenRequestAsMultipart,
    )
    for excluded, body in enumerate(bodies, 1):
        changed = call("exclude_specimen", draft.id, key=key, body=body(str(excluded), "The support slipped."))
        assert changed.statistics.count == draft.statistics.count - excluded
    assert call("discard_draft", draft.id, key=key) is None
