"""A project's order list, and the operator's SKUs and prices. No answer, fingerprint or report reads any of it."""
