import http.client
import signal
import time
from contextlib import closing
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError, call_command

from config import processes


def web_answers() -> bool:
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(settings.SPANWISE_HOST, settings.SPANWISE_HOST)
    with closing(http.client.HTTPConnection(host, settings.SPANWISE_PORT, timeout=2)) as connection:
        try:
            connection.request("GET", "/health/", headers={"Host": "localhost"})
            return connection.getresponse().status == 200
        except (OSError, http.client.HTTPException):
            return False


class Command(BaseCommand):
    help = "Prepares the database, then runs the web server and a worker until Ctrl-C or SIGTERM."
    requires_system_checks = []

    def handle(self, *args: Any, **options: Any) -> None:
        processes.check_web_settings()
        call_command("prepare")

        received: list[int] = []
        for number in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            if number != signal.SIGHUP or signal.getsignal(number) != signal.SIG_IGN:  # nohup still works
                signal.signal(number, lambda number, _: received.append(number))
        children = {
            "web server": processes.spawn(processes.web_command()),
            "worker": processes.spawn(processes.worker_command()),
        }
        try:
            announced = False
            while not received:
                for name, child in children.items():
                    if child.poll() is not None:
                        raise CommandError(f"The {name} stopped with status {child.returncode}.")
                if not announced and (announced := web_answers()):
                    self.stdout.write(f"Spanwise is running at {settings.SPANWISE_BASE_URL}/ (Ctrl-C stops it)")
                    self.stdout.flush()
                time.sleep(0.1)
        finally:
            processes.stop(children.values())
