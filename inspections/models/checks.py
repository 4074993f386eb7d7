from django.db import models

from .bin import Binnable


class RuleSet(Binnable):
    """An organisation's own IDS file."""

    organisation = models.ForeignKey("Organisation", models.CASCADE, related_name="rule_sets")
    title = models.CharField(max_length=200)
    file_name = models.CharField(max_length=255)
    checksum = models.CharField(max_length=64)

    class Meta:
        ordering = ["title", "id"]

    def __str__(self) -> str:
        return self.title


class ModelCheck(models.Model):
    """One run of rules on a model, or on an inspection's export. Its job has the result."""

    job = models.OneToOneField("Job", models.CASCADE, related_name="model_check")
    model = models.ForeignKey("IfcModel", models.CASCADE, null=True, related_name="+")
    inspection = models.ForeignKey("Inspection", models.CASCADE, null=True, related_name="+")
    level = models.CharField(max_length=32, blank=True)
    # Of a rule set, which may be removed meanwhile.
    ids_checksum = models.CharField(max_length=64, blank=True)
    title = models.CharField(max_length=200)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.title
