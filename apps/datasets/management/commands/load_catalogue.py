from typing import Any

from django.core.management import BaseCommand

from apps.datasets.files import load_catalogue


class Command(BaseCommand):
    help = "Loads the catalogue's files. Safe to repeat: it never overwrites what staff entered."

    def handle(self, *args: Any, **options: Any) -> None:
        if added := load_catalogue():
            self.stdout.write(f"Added {len(added)} products to the catalogue.")
