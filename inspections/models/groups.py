from django.db import models


class DamageGroup(models.Model):
    """Nearby findings of one inspection that are rated together."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="groups")
    number = models.PositiveIntegerField()
    name = models.CharField(max_length=200, blank=True)
    # A dissolved group is kept, with its rating and its former findings, to be restored.
    removed = models.BooleanField(default=False)
    former_findings = models.JSONField(default=list)
    revision = models.PositiveIntegerField(default=1)

    class Meta:
        ordering = ["inspection_id", "number"]
        constraints = [
            models.UniqueConstraint(fields=["inspection", "number"], name="one_group_per_number")
        ]

    def __str__(self) -> str:
        return f"G{self.number} {self.name}"
