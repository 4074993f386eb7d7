from django.db import models

from .bin import BinMarks


class Document(BinMarks):
    """A file on an observation, where it is part of the record, or on an element.

    One that is removed from an element is in the bin, as no history could bring it back.
    """

    structure = models.ForeignKey("Structure", models.PROTECT, related_name="documents")
    observation = models.ForeignKey(
        "Observation", models.PROTECT, null=True, related_name="documents"
    )
    element = models.ForeignKey("Element", models.PROTECT, null=True, related_name="documents")
    file_name = models.CharField(max_length=255)
    checksum = models.CharField(max_length=64)
    size = models.BigIntegerField()
    # Null unless it is a PDF that can be shown.
    pages = models.PositiveIntegerField(null=True)
    removed = models.BooleanField(default=False)
    added_by = models.ForeignKey("User", models.PROTECT, related_name="+")
    added_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.file_name
