from django.apps import AppConfig


class SitesConfig(AppConfig):
    name = "apps.sites"
    # The table, the permissions and the admin's addresses are released under this label.
    label = "calculations"
    verbose_name = "Sites"
