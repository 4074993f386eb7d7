from django.db import models
from django.utils.translation import gettext_lazy as _


class HistoryImport(models.Model):
    """One attempt to read the past inspections of many structures. Its job has the organisation."""

    job = models.OneToOneField("Job", models.CASCADE, related_name="+")
    file_name = models.CharField(max_length=255)
    # Blank once the upload has been cleared away.
    checksum = models.CharField(max_length=64)
    # Those of an `Import` that hold for every structure: columns, types, encoding and file_wins.
    choices = models.JSONField(default=dict)
    preview = models.BooleanField(default=False)
    # It is taken back, and its job is the one that does so.
    undone = models.BooleanField(default=False)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return self.file_name


class HistoryOutcome(models.TextChoices):
    WAITING = "waiting", _("Not reached")
    READY = "ready", _("Ready")
    IMPORTED = "imported", _("Imported")
    UNCHANGED = "unchanged", _("Unchanged")
    FAILED = "failed", _("Has problems")
    UNKNOWN = "unknown", _("Unknown")
    AMBIGUOUS = "ambiguous", _("Ambiguous")
    FORBIDDEN = "forbidden", _("Not permitted")
    TAKEN_BACK = "taken_back", _("Taken back")


class HistoryLine(models.Model):
    """What such an import did, or would do, for one structure that the file names."""

    source = models.ForeignKey(HistoryImport, models.CASCADE, related_name="lines")
    structure = models.ForeignKey("Structure", models.CASCADE, null=True, related_name="+")
    # The folder, or the cell's text.
    named = models.CharField(max_length=255)
    outcome = models.CharField(max_length=16, choices=HistoryOutcome)
    message = models.TextField(blank=True)
    # As the result of an import into that structure.
    result = models.JSONField(null=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.named
