from django.db import models

from .sentences import SentenceJSONField


class MediaFile(models.Model):
    """What photos, attachments and the files in an inbox have in common."""

    #: What follows from the file alone, and goes with it wherever it is put.
    FACTS = (
        "file_name",
        "checksum",
        "size",
        "media_type",
        "kind",
        "width",
        "height",
        "duration_s",
        "capture",
        "likeness",
    )

    file_name = models.CharField(max_length=255)
    checksum = models.CharField(max_length=64, db_index=True)
    size = models.BigIntegerField()
    media_type = models.CharField(max_length=64)
    # "image" or "video" and, except on a finding, "document".
    kind = models.CharField(max_length=8, default="image")
    # In pixels, upright.
    width = models.PositiveIntegerField()
    height = models.PositiveIntegerField()
    duration_s = models.FloatField(null=True)
    # Time, place and angles, as `imaging.capture` reads them.
    capture = models.JSONField(default=dict)
    # What `imaging.perceptual_hash` compares.
    likeness = models.BinaryField(default=b"")
    removed = models.BooleanField(default=False)
    added_by = models.ForeignKey("inspections.User", models.PROTECT, related_name="+")
    added_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.file_name


class Photo(MediaFile):
    """A photo or a video of a finding."""

    observation = models.ForeignKey("Observation", models.PROTECT, related_name="photos")
    # Layers over the picture, in upright pixels of the original, which they never alter.
    marks = models.JSONField(default=list)
    scale = models.JSONField(null=True)
    placement = SentenceJSONField(null=True)
    revision = models.PositiveIntegerField(default=1)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["observation", "checksum"], name="one_photo_per_file")
        ]
