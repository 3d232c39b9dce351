from typing import Any

from django.core.management import BaseCommand

from config import processes


class Command(BaseCommand):
    help = "Runs the web server alone."
    requires_system_checks = []

    def handle(self, *args: Any, **options: Any) -> None:
        processes.check_web_settings()
        processes.become(processes.web_command())
