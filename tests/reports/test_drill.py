import contextlib

from tests.reports.drill import Drill, FolderBroker
from tests.support.servers import RedisServer
from tests.support.stack import Stack


def test_no_report_is_lost_or_issued_twice(embedded):
    with contextlib.ExitStack() as running:
        redis = None if embedded else running.enter_context(RedisServer())
        short_lease = {"SPANWISE_REPORT_LEASE_SECONDS": "8"}
        stack = Stack(embedded=embedded, workers=2, redis_url=redis and redis.url, env=short_lease)
        running.enter_context(stack)
        outcome = Drill(stack, redis or FolderBroker(stack)).run(rounds=2, reports_per_round=6)
    assert (outcome.pdfs, outcome.lost, outcome.issued_twice) == (12, 0, 0)
    assert outcome.interruptions > 0
