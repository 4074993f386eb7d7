from django.db import models

from .bin import Binnable


class SavedView(Binnable):
    """A camera with what is cut, hidden and coloured, for everyone on the structure."""

    structure = models.ForeignKey("Structure", models.CASCADE, related_name="views")
    name = models.CharField(max_length=200)
    state = models.JSONField()
    saved_by = models.ForeignKey("User", models.PROTECT, related_name="+")

    class Meta:
        ordering = ["name", "id"]

    def __str__(self) -> str:
        return self.name
