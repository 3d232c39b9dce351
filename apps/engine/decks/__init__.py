"""A whole deck from its brief: the members chained from the boards to the soil, and the search among them."""
