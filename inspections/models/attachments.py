from django.db import models

from .bin import BinMarks
from .photos import MediaFile


class Attachment(MediaFile, BinMarks):
    """An overview photo or a document of a structure or an inspection, on no finding.

    An inspection's is part of its record, and never leaves it: a move hides the row. One that is
    removed from the structure itself is in the bin, as no history could bring it back.
    """

    #: What people say of it, which goes along when it moves.
    DETAILS = ("caption", "date", "cover_since")

    structure = models.ForeignKey("Structure", models.PROTECT, related_name="attachments")
    inspection = models.ForeignKey(
        "Inspection", models.PROTECT, null=True, related_name="attachments"
    )
    # Null unless it is a PDF that can be shown.
    pages = models.PositiveIntegerField(null=True)
    caption = models.CharField(max_length=500, blank=True)
    # When it was taken or written.
    date = models.DateField(null=True)
    # The photo that was chosen last is the structure's cover. This lies beside the record.
    cover_since = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["inspection", "checksum"], name="attached_once"),
            models.UniqueConstraint(
                fields=["structure", "checksum"],
                condition=models.Q(inspection=None),
                name="attached_once_to_a_structure",
            ),
        ]
