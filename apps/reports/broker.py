"""Waking a worker. The database says what is to be done, so a message that is lost costs only time."""

import logging
from functools import partial
from typing import Literal

from django.db import transaction

from config.celery import app

logger = logging.getLogger(__name__)

Task = Literal["make_report", "send_notices", "sweep"]


def send(task: Task, *arguments: str) -> bool:
    try:
        app.send_task(f"apps.reports.tasks.{task}", arguments, ignore_result=True)
    except Exception as error:  # Each transport fails in its own way, and none may undo an accepted request.
        logger.warning("The broker did not take %s, which is left to the sweep: %s", task, error)
        return False
    return True


def send_on_commit(task: Task, *arguments: str) -> None:
    transaction.on_commit(partial(send, task, *arguments))
