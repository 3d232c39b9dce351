"""The sorts of support that carry a deck's joists. docs/new-support.md says how to add one."""
