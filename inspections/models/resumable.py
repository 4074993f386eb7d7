from django.db import models
from django.utils import timezone


class UploadPurpose(models.TextChoices):
    MODEL = "model"
    IMPORT = "import"
    PHOTO = "photo"
    VIDEO = "video"
    DOCUMENT = "document"
    MESH = "mesh"
    SCAN = "scan"
    DRAWING = "drawing"


class Upload(models.Model):
    """A large file that arrives in parts, until a route takes it."""

    user = models.ForeignKey("User", models.CASCADE, related_name="uploads")
    purpose = models.CharField(max_length=16, choices=UploadPurpose)
    name = models.CharField(max_length=255)
    size = models.PositiveBigIntegerField()
    # How many bytes are stored.
    offset = models.PositiveBigIntegerField(default=0)
    # Chosen by the sender, to find the upload again.
    client_key = models.CharField(max_length=64, blank=True)
    touched_at = models.DateTimeField(default=timezone.now)
    # A digest of the request that takes the file, and what that was answered.
    taken_by = models.CharField(max_length=64, blank=True)
    answer_status = models.PositiveSmallIntegerField(null=True)
    answer = models.JSONField(null=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(
                fields=["user", "client_key"],
                condition=~models.Q(client_key=""),
                name="one_upload_per_client_key",
            )
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def used(self) -> bool:
        return self.answer_status is not None


class UploadPart(models.Model):
    """Written once its bytes are in the store."""

    upload = models.ForeignKey(Upload, models.CASCADE, related_name="parts")
    offset = models.PositiveBigIntegerField()
    key = models.CharField(max_length=100, unique=True)
    checksum = models.CharField(max_length=64)

    class Meta:
        ordering = ["offset"]

    def __str__(self) -> str:
        return self.key
