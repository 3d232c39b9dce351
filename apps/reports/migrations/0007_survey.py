from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("reports", "0006_frozen_issuer"),
    ]

    operations = [
        migrations.AddField(
            model_name="snapshot",
            name="survey",
            field=models.BinaryField(help_text="The picture of the survey that its project had.", null=True),
        ),
    ]
