from django.db import migrations, models

from inspections.models.sentences import SentenceJSONField


class Migration(migrations.Migration):
    dependencies = [("inspections", "0001_initial")]

    operations = [
        migrations.AddField("agendaitem", "title_message", models.JSONField(null=True)),
        migrations.AddField("observation", "place_message", models.JSONField(null=True)),
        # The columns stay as they are, and SQLite would copy each whole table to alter one.
        migrations.SeparateDatabaseAndState(
            state_operations=[
                migrations.AlterField("event", "before", SentenceJSONField(null=True)),
                migrations.AlterField("event", "data", SentenceJSONField()),
                migrations.AlterField("ifcmodel", "warnings", SentenceJSONField(default=list)),
                migrations.AlterField("minutes", "content", SentenceJSONField()),
                migrations.AlterField("observation", "proposal", SentenceJSONField(null=True)),
                migrations.AlterField("observation", "quantities", SentenceJSONField(null=True)),
                migrations.AlterField("photo", "placement", SentenceJSONField(null=True)),
                migrations.AlterField("scan", "result", SentenceJSONField(null=True)),
            ]
        ),
    ]
