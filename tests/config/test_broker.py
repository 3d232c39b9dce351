from concurrent.futures import ThreadPoolExecutor
from queue import Empty

import pytest
from kombu import Connection


@pytest.fixture
def connect(tmp_path):
    return lambda: Connection(transport="config.broker:Transport", transport_options={"folder": tmp_path / "queue"})


def put(connect, numbers):
    with connect() as connection:
        for number in numbers:
            connection.Producer().publish({"number": number}, routing_key="jobs")


def take_all(connect):
    taken = []
    with connect() as connection, connection.SimpleQueue("jobs", no_ack=True) as queue:
        while True:
            try:
                taken.append(queue.get_nowait().payload["number"])
            except Empty:
                return taken


def test_racing_workers_take_each_message_once_and_oldest_first(connect):
    put(connect, range(200))
    with ThreadPoolExecutor(4) as pool:
        shares = list(pool.map(take_all, [connect] * 4))
    assert sorted(number for share in shares for number in share) == list(range(200))
    assert all(share == sorted(share) for share in shares)


def test_a_message_cut_short_does_not_block_the_queue(connect, tmp_path):
    put(connect, [1, 2])
    min((tmp_path / "queue").iterdir()).write_text('{"body": "ey')
    assert take_all(connect) == [2]
    assert not list((tmp_path / "queue").iterdir())
