from django.db import migrations, models
from django.db.migrations.state import StateApps


def keep_the_notices(apps: StateApps, schema_editor: object) -> None:
    apps.get_model("projects", "Project").objects.update(unseen_moves=models.F("moved"))


class Migration(migrations.Migration):
    dependencies = [
        ("projects", "0003_contractor_and_site_plan"),
    ]

    operations = [
        migrations.AddField(
            model_name="project",
            name="unseen_moves",
            field=models.JSONField(
                db_default=[],
                default=list,
                help_text="What changes of site have done, until someone says that they saw it.",
            ),
        ),
        migrations.RunPython(keep_the_notices, migrations.RunPython.noop),
    ]
