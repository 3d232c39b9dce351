"""The catalog's routes."""

from apps.catalog.api.base import ANY_KIND, SLUG, ReadingView, find_product
from apps.catalog.api.replies import PRODUCT, PRODUCT_PAGE, Listed
from apps.catalog.cache import Catalog
from apps.common.api.documenting import documented
from apps.common.api.parameters import PAGE, PAGE_NUMBER, parameters, read_all
from apps.common.api.replies import Json
from apps.common.api.views import paginate
from apps.engine.model.inputs import UNITS


@documented(
    "list_products",
    "List the products",
    PRODUCT_PAGE,
    [*parameters([ANY_KIND]), PAGE_NUMBER],
    "Catalogue",
    missing=True,
)
class ProductList(ReadingView):
    """Every live product, or those of one kind."""

    def read(self, catalog: Catalog, typed: dict[str, object], **path: str) -> Json:
        kind = read_all(typed, ANY_KIND, PAGE).get("kind")
        entries = catalog.of_kind(kind) if kind else list(catalog.products.values())
        return PRODUCT_PAGE.write(paginate(entries, self.request))


@documented("get_product", "One product", PRODUCT, [SLUG, *parameters([UNITS])], "Catalogue")
class ProductDetail(ReadingView):
    """A product with its inputs, limits, sources, conditions of use, findings and datasets."""

    def read(self, catalog: Catalog, typed: dict[str, object], **path: str) -> Json:
        entry = find_product(catalog, path["slug"])
        return PRODUCT.write(Listed(entry, catalog.version), read_all(typed, UNITS)["units"])
