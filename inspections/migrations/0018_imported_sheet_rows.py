from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("inspections", "0017_topic_identity"),
    ]

    operations = [
        migrations.AddField(
            model_name="ratingsheet",
            name="imported_rows",
            field=models.JSONField(default=list),
        ),
    ]
