from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("common", "0001_initial")]

    operations = [
        migrations.AddField(
            model_name="queuedmail",
            name="topic",
            field=models.CharField(
                blank=True, db_default="", help_text="What it is about, to call it off by.", max_length=40
            ),
        ),
    ]
