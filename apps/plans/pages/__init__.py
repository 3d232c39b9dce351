"""The page on which a plan is typed and drawn."""
