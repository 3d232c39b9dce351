from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError

from apps.catalog.files import SHIPPED, CatalogFileError
from apps.catalog.files.loading import load_catalogue

_MOST_NAMED = 12


class Command(BaseCommand):
    help = "Loads the catalog's files. Safe to repeat: it never overwrites or brings back what staff changed."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("folder", nargs="?", type=Path, default=SHIPPED, help="By default, the shipped files.")
        parser.add_argument("--overwrite", action="store_true", help="Follows the files even over staff's changes.")

    def handle(self, *args: Any, **options: Any) -> None:
        folder = Path(options["folder"])
        try:
            outcome = load_catalogue(
                folder, shipped=folder.resolve() == SHIPPED.resolve(), overwrite=options["overwrite"]
            )
        except CatalogFileError as error:
            raise CommandError(f"Nothing was loaded.\n{error}") from None
        for verb, keys in (("Added", outcome.added), ("Updated", outcome.updated)):
            if keys:
                self.stdout.write(
                    f"{verb} {len(keys)} records." if len(keys) > _MOST_NAMED else f"{verb} {', '.join(keys)}."
                )
        for reason in outcome.kept:
            self.stdout.write(self.style.WARNING(f"Not taken from the files: {reason}"))
