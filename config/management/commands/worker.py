from typing import Any

from django.core.management import BaseCommand

from config import processes


class Command(BaseCommand):
    help = "Runs a Celery worker alone."
    requires_system_checks = []

    def handle(self, *args: Any, **options: Any) -> None:
        processes.become(processes.worker_command())
