from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("inspections", "0012_exchanged_versions"),
    ]

    operations = [
        migrations.AlterField(
            model_name="improvement",
            name="cause",
            field=models.CharField(
                choices=[
                    ("start", "Starting the inspection"),
                    ("date", "A change of date"),
                    ("earlier", "A change in another inspection"),
                    ("merge", "Merging findings"),
                    ("grouping", "Regrouping findings"),
                    ("decision", "A decision in a review"),
                    ("import", "An import"),
                    ("restore", "Restoring the inspection"),
                    ("withdrawal", "Withdrawing a rating"),
                    ("set_aside", "Setting a finding back to not revisited"),
                    ("removal", "Removing findings"),
                ],
                max_length=16,
            ),
        ),
    ]
