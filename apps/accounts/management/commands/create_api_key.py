from argparse import ArgumentParser
from typing import Any

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.core.management import BaseCommand, CommandError

from apps.accounts.keys import create_key


class Command(BaseCommand):
    help = "Makes an API key for an account, and prints it. It cannot be shown again."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("username", help="For an account made on the site, its email address.")
        parser.add_argument("--name", default="Command line", help="Where the key will be used.")

    def handle(self, *args: Any, username: str, name: str, **options: Any) -> None:
        try:
            _, secret = create_key(User.objects.get(username=username, is_active=True), name)
        except User.DoesNotExist:
            raise CommandError(f"There is no active account named {username!r}.") from None
        except ValidationError as error:
            raise CommandError(f"--name: {' '.join(error.messages)}") from None
        self.stdout.write(secret)
