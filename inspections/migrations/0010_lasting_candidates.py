from django.db import migrations, models

from inspections.models.sentences import SentenceJSONField


class Migration(migrations.Migration):
    dependencies = [("inspections", "0009_zone_proposals")]

    operations = [
        migrations.AddField("candidate", "in_scan", models.JSONField(null=True)),
        migrations.AddField("candidate", "missed", models.BooleanField(default=False)),
        migrations.AddField("candidate", "acceptance", SentenceJSONField(null=True)),
        migrations.AddField(
            "candidate",
            "former_finding",
            models.ForeignKey("inspections.finding", models.PROTECT, null=True, related_name="+"),
        ),
    ]
