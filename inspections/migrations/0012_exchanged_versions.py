import django.db.models.deletion
from django.db import migrations, models

import inspections.models.global_ids


def _add_key(model_name: str) -> list[migrations.operations.base.Operation]:
    """Leave it blank in the stored rows, which would else all get the same one."""
    blank = models.CharField(default="", max_length=40)
    made = models.CharField(default=inspections.models.global_ids.new_global_id, max_length=40)
    return [
        migrations.AddField(model_name=model_name, name="key", field=blank),
        migrations.AlterField(model_name=model_name, name="key", field=made),
    ]


class Migration(migrations.Migration):
    dependencies = [
        ("inspections", "0011_link_reopened_candidates"),
    ]

    operations = [
        *_add_key("damagegroup"),
        *_add_key("measure"),
        *_add_key("zone"),
        migrations.CreateModel(
            name="ExchangedVersion",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("lineage", models.JSONField()),
                ("digest", models.CharField(max_length=64)),
                ("content", models.JSONField()),
                (
                    "inspection",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="exchanged_versions",
                        to="inspections.inspection",
                    ),
                ),
            ],
            options={
                "ordering": ["id"],
            },
        ),
    ]
