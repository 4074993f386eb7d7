from django.db import models
from django.utils.translation import gettext_lazy as _

from .global_ids import new_global_id


class Urgency(models.TextChoices):
    IMMEDIATE = "immediate", _("At once")
    SHORT = "short", _("Within a year")
    MEDIUM = "medium", _("Within five years")
    LONG = "long", _("Later")


class Measure(models.Model):
    """Work that an inspection recommends."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="measures")
    # What it is called in our own exports. Blank for a measure from release 0.1.0.
    key = models.CharField(max_length=40, default=new_global_id)
    description = models.TextField()
    urgency = models.CharField(max_length=16, choices=Urgency)
    quantity = models.FloatField(null=True)
    unit = models.CharField(max_length=16, blank=True)
    # Of the whole measure.
    cost = models.DecimalField(max_digits=14, decimal_places=2, null=True)
    currency = models.CharField(max_length=3)
    # The ids of the findings that it answers.
    findings = models.JSONField(default=list)
    removed = models.BooleanField(default=False)
    revision = models.PositiveIntegerField(default=1)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.description[:40]

    @property
    def exported_key(self) -> str:
        return self.key or f"{self.inspection.global_id} {self.pk}"
