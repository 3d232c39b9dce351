"""One model for every table, of a product or of a member, and its files."""
