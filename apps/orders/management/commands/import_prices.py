from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand

from apps.common.spreadsheets.commands import add_form_options, valid_form
from apps.orders.prices.exporting import row_in_brief
from apps.orders.prices.form import ImportForm
from apps.orders.prices.storing import store_prices


class Command(BaseCommand):
    help = "Imports SKUs and prices from a spreadsheet. If any row is wrong, nothing is stored."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", help=f"{ImportForm.base_fields['file'].help_text} Give - for standard input.")
        add_form_options(parser, ImportForm(), ["sheet"])
        parser.add_argument("--replace", action="store_true", help="Removes every SKU that is not in this file.")
        parser.add_argument("--dry-run", action="store_true", help="Prints what would change, and stores nothing.")

    def handle(self, *args: Any, **options: Any) -> None:
        read = valid_form(ImportForm, options, [options["file"]], "Nothing was stored.").read
        stored = store_prices(read, replace=options["replace"], dry_run=options["dry_run"])
        lines = [f"Note: {text}" for text in read.notes]
        if options["dry_run"]:
            lines += [f"{word}: {row_in_brief(sku)}" for word, sku in stored.changes]
        self.stdout.write("\n".join([*lines, stored.summary + (" Nothing was stored." if options["dry_run"] else "")]))
