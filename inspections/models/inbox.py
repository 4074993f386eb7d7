from django.db import models

from .photos import MediaFile


class InboxFile(MediaFile):
    """A file that came with an inspection, and is on no finding yet. Once it is, it is hidden."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="inbox")
    pages = models.PositiveIntegerField(null=True)
    # The photo that it was before it came back, which holds its marks until it is sorted again.
    photo = models.ForeignKey("Photo", models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["inspection", "checksum"], name="once_in_an_inbox")
        ]
