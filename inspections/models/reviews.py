from django.db import models


class Review(models.Model):
    """A meeting about one inspection."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="reviews")
    presenter = models.ForeignKey("User", models.PROTECT, related_name="+")
    started_at = models.DateTimeField(auto_now_add=True)
    closed_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Review of {self.inspection}"


class Comment(models.Model):
    """Talk about an inspection, or about one of its findings. It is not part of the record."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="comments")
    finding = models.ForeignKey("Finding", models.PROTECT, null=True, related_name="comments")
    text = models.TextField()
    author = models.ForeignKey("User", models.PROTECT, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.text[:40]
