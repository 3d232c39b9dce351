"""Retries, turns and what stops a delivery."""

import logging
from datetime import timedelta

import pytest
from django.contrib.auth.models import User
from django.utils import timezone

from apps.notifications.deliveries import SPARE_ATTEMPTS
from apps.notifications.webhooks import endpoints, outbox, sending
from apps.notifications.webhooks.models import Delivery, Endpoint
from apps.notifications.webhooks.sending import RETRIED, Sender
from apps.reports import tasks
from tests.notifications.webhooks.support import Receiver, hang, send_after_the_wait, send_due, step_until


def status_of(delivery):
    delivery.refresh_from_db()
    return delivery.status


def test_it_is_retried_with_longer_waits_under_one_id_and_then_fails(endpoint, receiver, queue_for, caplog):
    caplog.set_level(logging.INFO)
    receiver.answers.extend([500, 404, 302, 429] * 3)
    delivery, waits = queue_for(endpoint), []
    while status_of(delivery) == "pending":
        send_after_the_wait()
        if status_of(delivery) == "pending":
            waits.append(delivery.due_at - delivery.attempted_at)
    assert len(waits) == 9 and waits[:-1] == sorted(waits[:-1])
    assert sum(waits, timedelta()) // timedelta(hours=1) == 68
    assert (delivery.status, delivery.attempts, delivery.http_status) == ("failed", 10, 404)
    assert [(request.id, request.body) for request in receiver.received] == [
        (str(delivery.pk), receiver.received[0].body)
    ] * 10
    assert "Attempt 10 of 10" in caplog.text and "/hook" not in caplog.text and endpoint.secret not in caplog.text


def test_it_is_not_sent_early_nor_again_once_delivered(endpoint, receiver, queue_for):
    receiver.answers.append(503)
    delivery = queue_for(endpoint)
    send_due()
    send_due()
    assert (status_of(delivery), len(receiver.received)) == ("pending", 1)
    send_after_the_wait()
    send_after_the_wait()
    assert (status_of(delivery), len(receiver.received)) == ("delivered", 2)


def test_an_old_delivery_is_sent_again_with_a_fresh_signature(endpoint, receiver, queue_for):
    then = timezone.now() - timedelta(days=9)
    outbox.send_again(delivery := queue_for(endpoint, created_at=then, due_at=None, attempts=RETRIED.attempts))
    send_due()
    assert receiver.received[0].verified(endpoint.secret)["timestamp"].startswith(f"{then:%Y-%m-%dT%H:%M:%S}")
    assert (status_of(delivery), delivery.attempts) == ("delivered", 1)


def test_a_test_is_tried_once(endpoint, receiver):
    receiver.answers.append(500)
    delivery = outbox.send_test(endpoint)
    send_due()
    assert (status_of(delivery), delivery.result_in_words) == ("failed", "The receiver answered 500.")


def abandon_an_attempt(delivery):
    """As a worker does that is killed once it has sent the request."""
    Delivery.objects.filter(pk=delivery.pk).update(due_at=timezone.now())
    sender = Sender()
    sender.step()
    sender.threads.shutdown()


def test_a_last_attempt_that_is_cut_short_is_made_again(endpoint, receiver, queue_for):
    abandon_an_attempt(delivery := queue_for(endpoint, attempts=RETRIED.attempts - 1))
    send_due()
    assert (status_of(delivery), delivery.result, len(receiver.received)) == ("pending", "unfinished", 1)
    assert delivery.due_at <= timezone.now() + RETRIED.lease
    send_after_the_wait()
    assert (status_of(delivery), len(receiver.received)) == ("delivered", 2)


def test_one_that_is_always_cut_short_fails_in_the_open(endpoint, receiver, queue_for, caplog):
    delivery = queue_for(endpoint, attempts=RETRIED.attempts - 1)
    for _ in range(SPARE_ATTEMPTS + 2):
        abandon_an_attempt(delivery)
    assert (status_of(delivery), len(receiver.received)) == ("failed", SPARE_ATTEMPTS + 1)
    assert f"Gave up on a webhook ({delivery})" in caplog.text


@pytest.mark.parametrize("answer", [200, 500])
def test_sending_again_during_an_attempt_is_not_lost(endpoint, receiver, queue_for, answer):
    receiver.answers.append(answer)
    delivery, sender = queue_for(endpoint), Sender()
    sender.step()
    outbox.send_again(delivery)
    step_until(sender, lambda: not sender.under_way)
    assert (status_of(delivery), len(receiver.received)) == ("delivered", 2)


def test_an_attempt_that_ends_after_a_switching_off_keeps_its_result(endpoint, receiver, queue_for):
    receiver.answers.append(500)
    delivery, sender = queue_for(endpoint), Sender()
    sender.step()
    endpoints.switch_off(Endpoint.objects.all(), Endpoint.Off.STAFF)
    step_until(sender, lambda: not sender.under_way)
    assert (status_of(delivery), delivery.http_status) == ("failed", 500)


def test_a_receiver_that_hangs_holds_up_no_other(listen, dealer, receiver, queue_for):
    sender = Sender()
    with Receiver(hang) as stuck:
        first = listen(dealer, stuck.url)
        backlog = [queue_for(first) for _ in range(5)]
        step_until(sender, lambda: stuck.received)
        other = queue_for(listen(User.objects.create_user("other")))
        step_until(sender, lambda: status_of(other) == "delivered")
        assert [request.id for request in stuck.received] == [str(backlog[0].pk)]
    sender.threads.shutdown()


def test_endpoints_take_turns_when_there_is_no_room_for_all(listen, dealer, receiver, queue_for, monkeypatch):
    monkeypatch.setattr(sending, "MOST_AT_ONCE", 1)
    busy, quiet = listen(dealer, f"{receiver.url}/busy"), listen(dealer, f"{receiver.url}/quiet")
    for endpoint in (busy, busy, busy, quiet):
        queue_for(endpoint)
    send_due()
    assert [request.path[6:] for request in receiver.received] == ["busy", "quiet", "busy", "busy"]


def test_410_switches_the_endpoint_off_until_its_account_switches_it_on(endpoint, receiver, queue_for):
    receiver.answers.append(410)
    first, second = queue_for(endpoint), queue_for(endpoint)
    send_due()
    endpoint.refresh_from_db()
    assert (endpoint.switched_off, status_of(first), status_of(second)) == ("gone", "failed", "failed")
    with pytest.raises(endpoints.Refused, match="410 Gone"):
        outbox.send_test(endpoint)
    endpoints.switch_on(endpoint)
    outbox.send_again(second)
    send_due()
    assert [request.id for request in receiver.received] == [str(first.pk), str(second.pk)]


def test_nothing_goes_to_an_account_that_is_deactivated(endpoint, receiver, queue_for):
    queue_for(endpoint)
    User.objects.update(is_active=False)
    send_due()
    assert receiver.received == []


def test_old_deliveries_are_deleted_unless_they_are_still_being_sent(listen, dealer, endpoint, queue_for):
    old = timezone.now() - timedelta(days=30, minutes=1)
    kept = {queue_for(endpoint, created_at=old), queue_for(endpoint, created_at=old + timedelta(hours=1), due_at=None)}
    queue_for(endpoint, created_at=old, due_at=None)
    queue_for(listen(User.objects.create_user("left", is_active=False)), created_at=old)
    queue_for(Endpoint(), created_at=old)  # Its endpoint was deleted just as it was recorded.
    tasks.purge()
    assert set(Delivery.objects.all()) == kept
