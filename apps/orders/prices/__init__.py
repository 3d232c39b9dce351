"""The price list as a spreadsheet: the blank to fill in, reading one, and storing it."""
