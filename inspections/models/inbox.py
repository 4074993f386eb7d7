from django.db import models


class InboxFile(models.Model):
    """A file that came with an inspection, and is on no finding yet."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="inbox")
    file_name = models.CharField(max_length=255)

    def __str__(self) -> str:
        return self.file_name
