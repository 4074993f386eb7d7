import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("inspections", "0015_shipped_intervals_and_untyped_visits"),
    ]

    operations = [
        migrations.AddField(
            model_name="structure",
            name="entered",
            field=models.JSONField(default=list),
        ),
        # False for the structures that are there, and true for all later ones.
        migrations.AddField(
            model_name="structure",
            name="entered_known",
            field=models.BooleanField(default=False),
        ),
        migrations.AlterField(
            model_name="structure",
            name="entered_known",
            field=models.BooleanField(default=True),
        ),
        migrations.CreateModel(
            name="InventoryChange",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("values", models.JSONField(default=dict)),
                (
                    "source",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="inspections.inventoryimport",
                    ),
                ),
                (
                    "structure",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="inspections.structure",
                    ),
                ),
            ],
        ),
        migrations.CreateModel(
            name="ReplacedCondition",
            fields=[
                (
                    "id",
                    models.BigAutoField(
                        auto_created=True, primary_key=True, serialize=False, verbose_name="ID"
                    ),
                ),
                ("date", models.DateField()),
                ("year_only", models.BooleanField(default=False)),
                ("month_only", models.BooleanField(default=False)),
                ("scale", models.CharField(max_length=8)),
                ("value", models.FloatField()),
                ("grade", models.PositiveSmallIntegerField(null=True)),
                ("former_id", models.BigIntegerField(null=True)),
                ("details", models.JSONField(default=dict)),
                (
                    "inspection",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to="inspections.inspection",
                    ),
                ),
                (
                    "replaced_by",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="inspections.inventoryimport",
                    ),
                ),
                (
                    "source",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="inspections.inventoryimport",
                    ),
                ),
                (
                    "structure",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE,
                        related_name="+",
                        to="inspections.structure",
                    ),
                ),
            ],
            options={
                "abstract": False,
            },
        ),
    ]
