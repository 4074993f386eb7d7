from django.db import models

from .bin import Binnable


class Campaign(Binnable):
    """Inspections that were commissioned together."""

    organisation = models.ForeignKey("Organisation", models.CASCADE, related_name="campaigns")
    name = models.CharField(max_length=200)
    starts = models.DateField(null=True)
    ends = models.DateField(null=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.name
