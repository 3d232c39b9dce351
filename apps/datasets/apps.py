from django.apps import AppConfig


class DatasetsConfig(AppConfig):
    name = "apps.datasets"

    def ready(self) -> None:
        from apps.datasets.catalogue import watch_rows
        from apps.datasets.permanence import guard_published_rows

        watch_rows()
        guard_published_rows(self)
