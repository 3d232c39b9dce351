from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("projects", "0004_unseen_moves"),
    ]

    operations = [
        migrations.AddField(
            model_name="project",
            name="external_id",
            field=models.CharField(
                blank=True, db_default="", default="", help_text="Its id in another program.", max_length=255
            ),
        ),
    ]
