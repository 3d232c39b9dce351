"""The catalogue's admin. It is here and not in `products`, because proving a product sound takes its datasets."""

from apps.datasets.admin import products, sources

__all__ = ["products", "sources"]
