"""What a worker does: typesetting and upkeep as Celery tasks, and email and webhooks on threads beside them."""

import logging
from datetime import datetime
from importlib import import_module
from typing import Any

from celery import bootsteps, shared_task, signals
from django.conf import settings
from django.utils import timezone

from apps.common import heartbeat
from apps.common.repeating import Repeater
from apps.notifications import mail
from apps.notifications.webhooks import outbox
from apps.notifications.webhooks.sending import Sender
from apps.reports import broker, deletion, events, queue

logger = logging.getLogger(__name__)

SWEEP_SECONDS = 5
PURGE_SECONDS = 3600
MAIL_SECONDS = 1

_mailer = Repeater("mail sender", mail.send_queued, seconds=MAIL_SECONDS)


@signals.worker_process_init.connect
def _start_senders(**_: Any) -> None:
    _mailer.start()
    Sender().start()


# Queued messages hold these names, so they do not follow the module's path.
@shared_task(name="apps.reports.tasks.make_report")
def make_report(report_id: str) -> None:
    """Typesets and issues one queued report."""
    heartbeat.beat()
    queue.run(report_id)


@shared_task(name="apps.reports.tasks.send_notices")
def send_notices() -> None:
    """Has the email that is due sent now. In a worker it returns at once, since a mail server may never answer."""
    events.queue_waiting_notices()
    if _mailer.is_running:
        _mailer.wake()
    else:
        mail.send_queued()


@shared_task(name="apps.reports.tasks.sweep")
def sweep(sent_at: str) -> None:
    """Picks up the work that a dead worker or a lost message has left."""
    heartbeat.beat()
    queue.sweep(datetime.fromisoformat(sent_at))
    send_notices()


@shared_task(name="apps.reports.tasks.purge")
def purge() -> None:
    """Deletes expired sessions, old webhook deliveries, and what is past the retention period."""
    import_module(settings.SESSION_ENGINE).SessionStore.clear_expired()
    outbox.purge()
    if deleted := deletion.purge_expired():
        logger.info("Deleted %s reports and projects that were past the retention period.", deleted)
        broker.send("purge")  # One batch at a time, so that reports are made in between.


class Sweeper(bootsteps.StartStopStep):
    """Each connected worker queues the upkeep tasks itself, so that no beat process is needed."""

    requires = ("celery.worker.consumer.tasks:Tasks",)
    timers: tuple[Any, ...] = ()

    def start(self, consumer: Any) -> None:
        self.queue_sweep()
        broker.send("purge")
        self.timers = (
            consumer.timer.call_repeatedly(SWEEP_SECONDS, self.queue_sweep),
            consumer.timer.call_repeatedly(PURGE_SECONDS, broker.send, ("purge",)),
        )

    def stop(self, consumer: Any) -> None:
        for timer in self.timers:
            timer.cancel()

    @staticmethod
    def queue_sweep() -> None:
        broker.send("sweep", timezone.now().isoformat())
