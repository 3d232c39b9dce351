"""What was offered before each result had its own verdict, and each item its own section of a report."""

from apps.common.wording import Verdict, verdict
from apps.engine.model.results import Answer
from apps.jobs.registry import ITEM_TYPES

SECTIONS = {question: item.section for question, item in ITEM_TYPES.items()}


def verdict_of(answer: Answer) -> Verdict:
    """The verdict that an answer's status and `unchecked` list give by themselves."""
    return verdict(answer.status, answer.unchecked)
