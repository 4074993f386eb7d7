from django.db import models

from .bin import Binnable
from .global_ids import new_global_id


class Segment(Binnable):
    """A part of an element that ages alike. Without an element, a part of the structure."""

    structure = models.ForeignKey("Structure", models.CASCADE, related_name="segments")
    element = models.ForeignKey("Element", models.PROTECT, null=True, related_name="segments")
    name = models.CharField(max_length=200)

    class Meta:
        ordering = ["name", "id"]

    def __str__(self) -> str:
        return self.name


class DamageGroup(models.Model):
    """Nearby findings of one inspection that are rated together."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="groups")
    number = models.PositiveIntegerField()
    # What it is called in our own exports. Blank for a group from release 0.1.0.
    key = models.CharField(max_length=40, default=new_global_id)
    name = models.CharField(max_length=200, blank=True)
    segment = models.ForeignKey(Segment, models.PROTECT, null=True, related_name="groups")
    process = models.ForeignKey("CatalogEntry", models.PROTECT, null=True, related_name="+")
    # How much the process has affected, such as 12 m² or 30 %.
    impact = models.FloatField(null=True)
    impact_unit = models.CharField(max_length=16, blank=True)
    # The id of the first group in the line that this one continues.
    origin = models.BigIntegerField(null=True)
    # Nobody has changed or rated it here, so it follows the earlier inspection's.
    carried = models.BooleanField(default=False)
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

    @property
    def is_bare(self) -> bool:
        """Tell whether nobody has described it, as with one that only holds a finding's class."""
        return not (self.name or self.segment_id or self.process_id) and self.impact is None

    @property
    def exported_key(self) -> str:
        return self.key or f"{self.inspection.global_id} {self.number}"
