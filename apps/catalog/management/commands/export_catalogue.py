from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError

from apps.catalog.files import CatalogFileError
from apps.catalog.files.exporting import export_catalogue


class Command(BaseCommand):
    help = "Writes the catalog, with its published tests and their original files, for load_catalogue to read."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("folder", type=Path, help="A new or empty folder.")

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            count = export_catalogue(Path(options["folder"]))
        except (CatalogFileError, OSError) as error:
            raise CommandError(str(error)) from None
        self.stdout.write(f"Wrote {count} products to {options['folder']}.")
