from django.db import models


class Photo(models.Model):
    observation = models.ForeignKey("Observation", models.PROTECT, related_name="photos")
    file_name = models.CharField(max_length=255)
    checksum = models.CharField(max_length=64, db_index=True)
    size = models.BigIntegerField()
    media_type = models.CharField(max_length=64)
    # In pixels, upright.
    width = models.PositiveIntegerField()
    height = models.PositiveIntegerField()
    # Layers over the picture, in upright pixels of the original, which they never alter.
    marks = models.JSONField(default=list)
    scale = models.JSONField(null=True)
    placement = models.JSONField(null=True)
    revision = models.PositiveIntegerField(default=1)
    removed = models.BooleanField(default=False)
    added_by = models.ForeignKey("User", models.PROTECT, related_name="+")
    added_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["observation", "checksum"], name="one_photo_per_file")
        ]

    def __str__(self) -> str:
        return self.file_name
