import io

import pytest
from django.core.exceptions import ValidationError
from PIL import Image, ImageCms

from apps.common import pictures
from apps.projects.models import Survey
from apps.projects.site_plans.surveys import read_survey
from tests.projects.site_plans.support import PROJECTS, picture, start, upload


def kept(file):
    return Image.open(io.BytesIO(read_survey(file)))


def test_a_photo_is_turned_upright_and_loses_all_but_its_pixels():
    photo, exif = Image.new("RGB", (600, 400), "white"), Image.Exif()
    photo.paste("red", (0, 0, 100, 100))
    exif[0x0112], exif[0x010F] = 6, "A telltale maker"  # To be turned a quarter clockwise.
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    file = picture(photo, format="JPEG", exif=exif, icc_profile=profile, comment="A telltale remark")
    written = read_survey(io.BytesIO(file.read() + b"A telltale tail"))
    image = Image.open(io.BytesIO(written))
    assert (image.format, image.size, image.mode) == ("JPEG", (400, 600), "RGB")
    assert image.getpixel((350, 50))[1] < 50 < image.getpixel((50, 50))[1]
    assert b"telltale" not in written
    assert not image.info.keys() & {"exif", "icc_profile"}


@pytest.mark.slow
def test_a_phones_largest_photo_is_taken_and_stays_legible():
    assert kept(picture((8064, 6048), format="JPEG")).size == (3000, 2250)


@pytest.mark.parametrize(
    ("mode", "color", "format", "becomes", "level"),
    [
        ("RGBA", (0, 0, 0, 0), "PNG", "RGB", 255),
        ("LA", (0, 0), "PNG", "L", 255),
        ("I;16", 0x8000, "PNG", "L", 128),
        ("1", 0, "PNG", "L", 0),
        ("P", 0, "PNG", "RGB", 0),
        ("CMYK", (0, 0, 0, 0), "JPEG", "RGB", 255),
    ],
)
def test_any_sort_of_picture_becomes_plain_rgb_or_gray_on_white(mode, color, format, becomes, level):
    image = kept(picture(color=color, mode=mode, format=format))
    assert (image.mode, image.convert("L").getpixel((5, 5))) == (becomes, level)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"%PDF-1.7\n", "This is a PDF. Take a screenshot"),
        (b"\0\0\0\x18ftypheic\0\0\0\0mif1", "This is a HEIC photo. Export it as a JPEG"),
        (b"<svg/>", "cannot be read"),
        (picture(format="GIF").read(), "cannot be read"),
        (picture(format="JPEG").read()[:1000], "cannot be read"),
        (picture((600, 100)).read(), "at least 300"),
    ],
    ids=["pdf", "heic", "svg", "gif", "cut-short", "tiny"],
)
def test_what_cannot_be_used_is_refused_with_what_to_do(client, content, words):
    project = start(client, [])
    assert words in upload(client, project, io.BytesIO(content)).json()["errors"]["picture"][0]
    page = client.post(f"/projects/{project.pk}/survey/", {"picture": io.BytesIO(content)})
    assert (page.status_code, words in page.text) == (400, True)
    assert (project.version, Survey.objects.count()) == (1, 0)


def test_too_many_pixels_are_refused_before_any_is_decoded(monkeypatch):
    monkeypatch.setattr(pictures, "MOST_PNG_PIXELS", 2_000_000)
    with pytest.raises(ValidationError, match=r"2,000 × 1,001 pixels\. Send a smaller copy, of up to 2 megapixels"):
        read_survey(io.BytesIO(picture((2000, 1001), mode="1").read()[:60]))


def test_the_api_uploads_replaces_and_removes_it(client):
    project = start(client, [])
    address = f"{PROJECTS}{project.pk}/survey/"
    first = upload(client, project, picture()).json()["survey"]
    assert upload(client, project, picture(color="red"), version=1).status_code == 409
    assert upload(client, project, picture(color="red"), version=2).json()["survey"] != first
    assert Image.open(io.BytesIO(client.get(address).content)).getpixel((0, 0))[1] < 5
    assert Survey.objects.count() == 1
    assert client.delete(address).json()["survey"] is None
    assert (client.get(address).status_code, Survey.objects.count()) == (404, 0)


@pytest.mark.parametrize("route", ["/projects/{}/survey/", PROJECTS + "{}/survey/"])
def test_a_file_may_be_larger_than_other_bodies_up_to_its_own_limit(client, route):
    address = route.format(start(client, []).pk)
    assert client.post(address, {"picture": io.BytesIO(picture().read() + bytes(3 * 2**20))}).status_code < 400
    assert client.post(address, {"picture": picture()}, CONTENT_LENGTH=21 * 2**20).status_code == 413


def test_the_page_overwrites_no_survey_that_it_has_not_shown(client):
    project = start(client, [])
    address = f"/projects/{project.pk}/survey/"
    for _ in ("a click", "and its double"):
        assert client.post(address, {"picture": picture(), "seen": ""}).status_code == 302
    assert client.post(address, {"picture": picture(color="red"), "seen": ""}).status_code == 409
    assert client.post(address, {"remove": "", "seen": ""}).status_code == 409
    project.refresh_from_db()
    shown = f"/projects/view/{project.view_key}/survey/"
    assert shown in client.get(project.view_url).text
    assert client.get(shown)["Content-Type"] == "image/png"
    client.post(address, {"remove": "", "seen": project.survey})
    assert client.get(shown).status_code == 404
