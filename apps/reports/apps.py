from django.apps import AppConfig


class ReportsConfig(AppConfig):
    name = "apps.reports"

    def ready(self) -> None:
        from django.contrib.auth.signals import user_logged_in

        from apps.notifications.webhooks import event_types
        from apps.reports import webhooks
        from apps.reports.owners import adopt_requested_reports

        user_logged_in.connect(adopt_requested_reports)
        event_types.register(*webhooks.TYPES.values())
