"""The public routes to lab results."""

from typing import Any

from drf_spectacular.utils import OpenApiParameter
from rest_framework.exceptions import NotFound

from apps.catalog.api.base import ReadingView
from apps.catalog.cache import Catalog
from apps.common.api.documenting import documented
from apps.common.api.parameters import PAGE, PAGE_NUMBER, parameters, read_all
from apps.common.api.replies import Json
from apps.common.api.views import paginate
from apps.datasets.api.replies import DATASET, DATASET_PAGE, Detailed
from apps.datasets.models import Dataset
from apps.engine.model.inputs import UNITS, Input

ID = OpenApiParameter("id", int, OpenApiParameter.PATH, description="A dataset's id.")
_STATUS = Input(
    "status",
    "Status",
    "Only the versions in use, or only those that a correction has replaced.",
    choices=(("published", "Published"), ("superseded", "Superseded")),
)
_LIST_PARAMETERS = [
    OpenApiParameter("product", str, description="Only this product's datasets."),
    PAGE_NUMBER,
    *parameters([_STATUS, UNITS]),
]


@documented("list_datasets", "List the lab results", DATASET_PAGE, _LIST_PARAMETERS, "Lab results", missing=True)
class DatasetList(ReadingView):
    """Every published and superseded version of the live products' tests."""

    def read(self, catalog: Catalog, typed: dict[str, object], **path: str) -> Any:
        product = Input("product", "Product", "", choices=tuple((slug, slug) for slug in catalog.products))
        asked = read_all(typed, product, _STATUS, PAGE, UNITS)
        datasets = Dataset.objects.public().select_related("product", "lab_report")
        if "product" in asked:
            datasets = datasets.filter(product__slug=asked["product"])
        if "status" in asked:
            datasets = datasets.filter(status=asked["status"])
        return DATASET_PAGE.write(paginate(datasets, self.request), asked["units"])


@documented("get_dataset", "One dataset", DATASET, [ID, *parameters([UNITS])], "Lab results", missing=True)
class DatasetDetail(ReadingView):
    """A dataset with its specimens and statistics."""

    def read(self, catalog: Catalog, typed: dict[str, object], **path: str) -> Json:
        units = read_all(typed, UNITS)["units"]
        dataset = Dataset.objects.public().select_related("product", "lab_report").filter(pk=path["id"]).first()
        if dataset is None:
            raise NotFound("There is no such dataset. /api/v1/datasets/ lists them.")
        return DATASET.write(Detailed(dataset, list(dataset.specimens.all())), units)
