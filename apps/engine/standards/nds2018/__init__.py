"""The National Design Specification for Wood Construction, 2018 edition."""

NDS = "NDS 2018"
