from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("inspections", "0023_exports"),
    ]

    operations = [
        migrations.AddField(
            model_name="observation",
            name="drawing_quantities",
            field=models.JSONField(default=list),
        ),
        migrations.AddField(
            model_name="observation",
            name="on_drawings",
            field=models.JSONField(default=list),
        ),
    ]
