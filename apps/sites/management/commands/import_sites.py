from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand

from apps.common.spreadsheets.commands import add_form_options, valid_form
from apps.sites.importing.form import ImportForm
from apps.sites.importing.storing import store_sites


class Command(BaseCommand):
    help = "Imports sites' wind speeds and snow loads from a spreadsheet. If any row is wrong, nothing is stored."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", help=f"{ImportForm.base_fields['file'].help_text} Give - for standard input.")
        add_form_options(parser, ImportForm(), [name for name in ImportForm.base_fields if name != "file"])
        parser.add_argument(
            "--dry-run", action="store_true", help="Prints every site as it is read, and stores nothing."
        )

    def handle(self, *args: Any, **options: Any) -> None:
        read = valid_form(ImportForm, options, [options["file"]], "Nothing was stored.").read
        outcome = store_sites(read, dry_run=options["dry_run"])
        lines = [f"Note: {text}" for text in read.notes] + [f"Changed: {text}" for text in outcome.changed]
        summary = outcome.summary
        if options["dry_run"]:
            lines += [f"New: {site}: {site.summary}." for site in outcome.added]
            summary += " Nothing was stored."
        self.stdout.write("\n".join([*lines, summary]))
