"""What is done to the OpenAPI schema as `bin/schema` writes it, so that a good client can be generated from it."""
