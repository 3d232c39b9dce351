from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError

from apps.orders.prices.exporting import SUFFIXES, price_sheet


class Command(BaseCommand):
    help = "Writes the price list to a new file, which import_prices can read."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="Its name ends in .csv or .xlsx.")
        parser.add_argument("--blank", action="store_true", help="Lists all that the catalog can order, to fill in.")

    def handle(self, *args: Any, file: Path, blank: bool, **options: Any) -> None:
        if (suffix := file.suffix[1:].lower()) not in SUFFIXES:
            raise CommandError("The file's name must end in .csv or .xlsx.")
        content = price_sheet("blank" if blank else "current", suffix)
        try:
            with file.open("xb") as output:
                output.write(content)
        except OSError as error:
            raise CommandError(f"Cannot make {file}: {error.strerror}.") from None
        self.stdout.write(f"Wrote {file}.")
