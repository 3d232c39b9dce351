"""The selector, the plan and the deck page, in a frame on another site."""
