"""Imports a territory's design criteria from a spreadsheet: `headings`, then `reading`, then `storing`."""
