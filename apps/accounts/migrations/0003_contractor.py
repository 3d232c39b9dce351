from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("accounts", "0002_confirmation_and_certificates"),
    ]

    operations = [
        migrations.AddField(
            model_name="profile",
            name="contractor",
            field=models.CharField(
                blank=True, db_default="", default="", max_length=120, verbose_name="contractor's company"
            ),
        ),
        migrations.AddField(
            model_name="profile",
            name="contractor_license",
            field=models.CharField(
                blank=True, db_default="", default="", max_length=40, verbose_name="contractor's license number"
            ),
        ),
        migrations.AddField(
            model_name="profile",
            name="contractor_phone",
            field=models.CharField(
                blank=True, db_default="", default="", max_length=40, verbose_name="contractor's phone"
            ),
        ),
    ]
