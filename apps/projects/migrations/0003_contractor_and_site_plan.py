import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("projects", "0002_view_key_and_changes"),
    ]

    operations = [
        migrations.CreateModel(
            name="Survey",
            fields=[
                (
                    "project",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="+",
                        serialize=False,
                        to="projects.project",
                    ),
                ),
                ("sha256", models.CharField(max_length=64, verbose_name="SHA-256")),
                ("picture", models.BinaryField()),
            ],
        ),
        migrations.AddField(
            model_name="project",
            name="contractor",
            field=models.CharField(
                blank=True, db_default="", default="", max_length=120, verbose_name="contractor's company"
            ),
        ),
        migrations.AddField(
            model_name="project",
            name="contractor_license",
            field=models.CharField(
                blank=True, db_default="", default="", max_length=40, verbose_name="contractor's license number"
            ),
        ),
        migrations.AddField(
            model_name="project",
            name="contractor_phone",
            field=models.CharField(
                blank=True, db_default="", default="", max_length=40, verbose_name="contractor's phone"
            ),
        ),
        migrations.AddField(
            model_name="project",
            name="site_plan",
            field=models.JSONField(
                db_default={}, default=dict, help_text="The lot, and the items' places by their ids."
            ),
        ),
        migrations.AddField(
            model_name="project",
            name="survey",
            field=models.CharField(
                blank=True, db_default="", default="", help_text="Its picture's SHA-256.", max_length=64
            ),
        ),
    ]
