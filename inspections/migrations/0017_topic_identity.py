from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("inspections", "0016_inventory_changes"),
    ]

    operations = [
        migrations.AddField(
            model_name="finding",
            name="topic_guid",
            field=models.CharField(blank=True, default="", max_length=36),
        ),
        migrations.AddField(
            model_name="topic",
            name="stand_in",
            field=models.JSONField(null=True),
        ),
    ]
