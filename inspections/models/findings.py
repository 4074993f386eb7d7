from django.db import models


class Finding(models.Model):
    """One damage or symptom. All that can change between inspections is in its observations."""

    structure = models.ForeignKey("Structure", models.PROTECT, related_name="findings")
    number = models.PositiveIntegerField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["structure", "number"], name="one_finding_per_number")
        ]

    def __str__(self) -> str:
        return f"Finding {self.number}"


class Observation(models.Model):
    """A finding as seen in one inspection."""

    finding = models.ForeignKey(Finding, models.PROTECT, related_name="observations")
    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="observations")
    type = models.ForeignKey("CatalogEntry", models.PROTECT, related_name="+")
    description = models.TextField(blank=True)
    element = models.ForeignKey("Element", models.PROTECT, null=True, related_name="observations")
    # [x, y, z] in metres, and the direction in which the surface faces there.
    position = models.JSONField(null=True)
    normal = models.JSONField(null=True)
    group = models.ForeignKey(
        "DamageGroup", models.SET_NULL, null=True, related_name="observations"
    )
    revision = models.PositiveIntegerField(default=1)
    removed = models.BooleanField(default=False)
    recorded_by = models.ForeignKey("User", models.PROTECT, related_name="+")
    recorded_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["finding", "inspection"], name="one_observation_per_inspection"
            )
        ]

    def __str__(self) -> str:
        return f"{self.finding} in {self.inspection}"
