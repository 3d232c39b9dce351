import pytest
from django.contrib.auth.models import User
from django.urls import reverse

from apps.catalog.cache import current_catalog
from apps.catalog.files.records import product_record
from apps.engine.systems import SYSTEMS
from apps.products.models import Manufacturer, Product, Source
from tests.datasets.support import span_of

pytestmark = pytest.mark.slow
ADD = "/admin/products/product/add/"


def change_url(slug):
    return reverse("admin:products_product_change", args=[Product.objects.get(slug=slug).pk])


def submit(client, url, **changes):
    """Sends the form back as a browser would, with some fields changed."""
    context = client.get(url).context
    formsets = [inline.formset for inline in context["inline_admin_formsets"]]
    forms = [context["adminform"].form, *(form for formset in formsets for form in (formset.management_form, *formset))]
    values = {field.html_name: field.value() for form in forms for field in form} | changes
    return client.post(url, {name: value for name, value in values.items() if value is not None and value is not False})


def errors(response):
    assert response.status_code == 200
    return " ".join(str(error) for error in response.context["errors"])


def test_saving_any_kind_of_product_unchanged_changes_nothing(staff_client):
    for product in {product.system: product for product in Product.objects.all()}.values():
        before = product_record(product)
        assert submit(staff_client, change_url(product.slug)).status_code == 302, product.slug
        assert product_record(Product.objects.get(pk=product.pk)) == before


def test_a_quantity_is_typed_with_its_unit(staff_client):
    assert "needs its unit" in errors(submit(staff_client, change_url("trex-enhance"), **{"data-rating": "12"}))
    assert submit(staff_client, change_url("trex-enhance"), **{"data-rating": "355.6 mm"}).status_code == 302
    assert span_of("trex-enhance", live_load="40 psf") == pytest.approx(14)
    assert "data.rating (the files give 16 in)" in staff_client.get(change_url("trex-enhance")).text


@pytest.mark.parametrize(
    ("slug", "changes", "reason"),
    [
        ("trex-enhance", {"data-live_strength_factor": ""}, "needs live_strength_factor"),
        ("trex-enhance", {"data-live_strength_factor": "1.2"}, "each 1 or less"),
        ("trex-enhance", {"printedfigures-0-value": "16 psf"}, "Printed figure"),
        ("trex-enhance", {"printedfigures-0-inputs": "live lod: 100 psf"}, "Did you mean live_load"),
        ("trex-enhance", {"findings-0-when": "anchorage: lag"}, "The choices are"),
        ("trex-transcend-1x6", {"data-live_table-0-span": ""}, "Fill in the whole row"),
        ("trex-transcend-1x6", {"data-live_table-0-span": "10 in"}, "a higher load has a longer span"),
    ],
)
def test_a_live_product_cannot_be_broken(staff_client, slug, changes, reason):
    version = current_catalog().version
    assert reason in errors(submit(staff_client, change_url(slug), summary="Changed", **changes))
    assert current_catalog().version == version


@pytest.mark.parametrize("slug", ["knotwood-fence-65", "trex-select-rail", "trex-transcend-1x6"])
def test_a_copy_of_an_untested_product_can_go_live_at_once(staff_client, slug):
    assert submit(staff_client, f"{ADD}?copy={slug}", name="Copy", slug="copy", is_live=True).status_code == 302
    products = current_catalog().products
    assert products["copy"].fingerprint == products[slug].fingerprint
    assert products["copy"].printed == ()


@pytest.mark.parametrize("slug", ["trex-enhance", "star-privacy-divider"])
def test_a_copy_of_a_tested_product_waits_for_its_own_tests(staff_client, slug):
    url = f"{ADD}?copy={slug}"
    assert "untick Live" in errors(submit(staff_client, url, name="Copy", slug="copy", is_live=True))
    assert not Product.objects.filter(slug="copy")
    saved = submit(staff_client, url, name="Copy", slug="copy")
    assert "can go live once its" in staff_client.get(saved.url).text
    assert "copy" not in current_catalog().products


def test_a_product_from_nothing(staff_client):
    page = staff_client.get(ADD).text
    assert all(
        f"?system={key}" in page and staff_client.get(f"{ADD}?system={key}").status_code == 200 for key in SYSTEMS
    )
    staff_client.post("/admin/products/manufacturer/add/", {"name": "Maker", "slug": "maker"})
    staff_client.post("/admin/products/source/add/", {"title": "Evaluation", "slug": "evaluation"})
    fields = {"data-ratings-2-code": "IRC", "data-ratings-2-height": "3 ft", "data-ratings-2-clear_span": "5' 6\""}
    owners = {
        "manufacturer": Manufacturer.objects.get(slug="maker").pk,
        "sources": [Source.objects.get(slug="evaluation").pk],
    }
    submit(staff_client, f"{ADD}?system=rated_rail", name="Rail", slug="rail", is_live=True, **owners, **fields)
    assert span_of("rail", height="36 in") == 66


def test_what_a_product_rests_on_cannot_be_deleted(staff_client):
    rail = Product.objects.get(slug="trex-select-rail")
    rail.sources.add(source := Source.objects.create(slug="uncited", title="Uncited"))
    board = Product.objects.get(slug="trex-enhance")
    for row, deleted in ((source, False), (rail.manufacturer, False), (board, False), (rail, True)):
        staff_client.post(reverse(f"admin:products_{row._meta.model_name}_delete", args=[row.pk]), {"post": "yes"})
        assert type(row).objects.filter(pk=row.pk).exists() != deleted


def test_only_staff_can_change_the_catalog(catalog, client):
    for user in (None, User.objects.create_user("test-dealer")):
        if user:
            client.force_login(user)
        response = client.post("/admin/products/manufacturer/add/", {"name": "Maker", "slug": "maker"})
        assert response.url.startswith("/admin/login/")
    assert not Manufacturer.objects.filter(slug="maker")
