from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.core.management import BaseCommand, CommandError
from django.urls import reverse

from apps.catalog import reviewing
from apps.catalog.previews import compare
from apps.common.spreadsheets.commands import add_form_options, valid_form
from apps.datasets import drafts
from apps.datasets.forms import DraftForm
from apps.datasets.management.arguments import add_file_arguments
from apps.products.changes import catalog_locked

_DETAILS = ("role", "replaces", "laboratory", "tested_on", "title", "remarks", "mean_deflection_load")


class Command(BaseCommand):
    help = "Stores a lab's results or load curves as a draft, and prints its checks and the answers that it would move."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_file_arguments(parser)
        add_form_options(parser, DraftForm(), ("product", "lab_report", *_DETAILS))
        parser.add_argument("--publish-as", metavar="USER", help="Also publishes it, in this staff member's name.")
        parser.add_argument("--accept-warnings", action="store_true", help="Publishes despite warnings.")
        parser.add_argument("--go-live", action="store_true", help="Makes the product live as it is published.")

    def handle(self, *args: Any, **options: Any) -> None:
        publisher = options["publish_as"]
        staff = User.objects.filter(is_staff=True, is_active=True).values_list("username", flat=True)
        if publisher is not None and publisher not in staff:
            raise CommandError("--publish-as must name an active staff account.")
        if publisher is None and (options["go_live"] or options["accept_warnings"]):
            raise CommandError("--go-live and --accept-warnings need --publish-as.")
        form = valid_form(DraftForm, options, options["file"], "Nothing was stored.")
        try:
            with catalog_locked():
                review = reviewing.review(drafts.create_draft(form))
                self._describe(review)
                if publisher:
                    choices = {name: options[name] for name in ("accept_warnings", "go_live")}
                    reviewing.publish(review.draft.pk, review.token, publisher, **choices)
        except drafts.DraftError as error:
            raise CommandError(f"Nothing was stored. {error}") from None
        address = settings.SPANWISE_BASE_URL + reverse("staff:dataset", args=[review.draft.pk])
        self.stdout.write(f"Published: {address}" if publisher else f"Stored as a draft. Publish it at {address}")

    def _describe(self, review: reviewing.Review) -> None:
        self.stdout.write(f"{review.draft}: {len(review.specimens):,} specimens.")
        for kind, texts in (("Note", review.notes), ("Warning", review.warnings), ("Blocked", review.blockers)):
            for text in texts:
                self.stdout.write(f"{kind}: {text}")
        comparisons = compare(review.before, review.after)
        moved = [comparison for comparison in comparisons if comparison.moves]
        if comparisons:
            self.stdout.write(f"{len(moved)} of the {len(comparisons)} answers compared move.")
        for comparison in moved:
            move = comparison.allowable
            before, after = (text or "none" for text in move.written)
            self.stdout.write(f"  {move.title}, {comparison.words}: {before} to {after} {move.percent}".rstrip())
