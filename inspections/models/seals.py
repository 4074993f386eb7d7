from django.db import models

from .ifc_models import IfcModel


class Seal(models.Model):
    """One approved revision of an inspection. Written once."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="seals")
    revision = models.PositiveIntegerField()
    # JSON, as text: the checksum is the SHA-256 of exactly these characters in UTF-8.
    snapshot = models.TextField()
    checksum = models.CharField(max_length=64)
    rating = models.FloatField()
    reason = models.TextField(blank=True)
    ifc_models = models.ManyToManyField(IfcModel, related_name="seals")
    approved_by = models.CharField(max_length=150)
    approved_at = models.DateTimeField()

    class Meta:
        ordering = ["-revision"]
        constraints = [
            models.UniqueConstraint(fields=["inspection", "revision"], name="one_seal_per_revision")
        ]

    def __str__(self) -> str:
        return self.checksum
