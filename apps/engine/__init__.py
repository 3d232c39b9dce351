"""The calculations, in plain Python, with no Django or database. docs/python.md has an example.

Inside, every quantity is a float in inches, pounds-force and psi.
"""

from apps.engine.model.embedded import EmbeddedSystem
from apps.engine.model.inputs import InputError
from apps.engine.model.loads import Loads, Reactions
from apps.engine.model.members import Member
from apps.engine.model.results import Answer
from apps.engine.model.system import PostedSystem
from apps.engine.products import Product, load_product, shipped_products
from apps.engine.quantities.formatting import write_length, write_quantity
from apps.engine.working.lines import write_steps
from apps.engine.working.recording import recording

# Raise this whenever a change can move an answer: reports record it, and ETags follow it.
VERSION = "2.5.0"

__all__ = [
    "VERSION",
    "Answer",
    "EmbeddedSystem",
    "InputError",
    "Loads",
    "Member",
    "PostedSystem",
    "Product",
    "Reactions",
    "load_product",
    "recording",
    "shipped_products",
    "write_length",
    "write_quantity",
    "write_steps",
]
