import django.db.models.deletion
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("inspections", "0013_more_causes"),
    ]

    operations = [
        migrations.RemoveConstraint(
            model_name="catalogentry",
            name="one_entry_per_code",
        ),
        migrations.AddField(
            model_name="catalogentry",
            name="binned_at",
            field=models.DateTimeField(null=True),
        ),
        migrations.AddField(
            model_name="catalogentry",
            name="binned_by",
            field=models.ForeignKey(
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="catalogentry",
            name="changed_intervals",
            field=models.JSONField(default=dict),
        ),
        migrations.AddField(
            model_name="catalogentry",
            name="standard_interval",
            field=models.CharField(blank=True, max_length=8),
        ),
        migrations.AddField(
            model_name="catalogentry",
            name="was_usual_for",
            field=models.JSONField(default=list),
        ),
        migrations.AlterField(
            model_name="improvement",
            name="cause",
            field=models.CharField(
                choices=[
                    ("start", "Starting the inspection"),
                    ("date", "A change of date"),
                    ("type", "A change of the inspection's type"),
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
        migrations.AddConstraint(
            model_name="catalogentry",
            constraint=models.UniqueConstraint(
                condition=models.Q(("binned_at", None), ("successor", None)),
                fields=("organisation", "kind", "code"),
                name="one_entry_per_code",
            ),
        ),
    ]
