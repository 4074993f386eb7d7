from django.db import models
from django.utils import timezone

from .accounts import User


class Comment(models.Model):
    """Talk about an inspection, a finding or a damage group. It is not part of the record."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="comments")
    finding = models.ForeignKey("Finding", models.PROTECT, null=True, related_name="comments")
    group = models.ForeignKey("DamageGroup", models.PROTECT, null=True, related_name="+")
    # The comment that began its thread.
    thread = models.ForeignKey("self", models.PROTECT, null=True, related_name="replies")
    # The review in which it was written, and the item that it is about.
    review = models.ForeignKey("Review", models.PROTECT, null=True, related_name="comments")
    item = models.ForeignKey("AgendaItem", models.PROTECT, null=True, related_name="+")
    # It arrived after that review had ended, so it stands after the minutes.
    late = models.BooleanField(default=False)
    text = models.TextField()
    mentions: "models.ManyToManyField[User, models.Model]" = models.ManyToManyField(
        User, related_name="+"
    )
    # What the author was looking at, and what they drew over it.
    view = models.JSONField(null=True)
    sketch = models.JSONField(default=list)
    resolved_by = models.ForeignKey("User", models.PROTECT, null=True, related_name="+")
    # Counts the changes to its text.
    revision = models.PositiveIntegerField(default=1)
    # Chosen by the sender, so that sending it again adds nothing.
    key = models.CharField(max_length=64, blank=True)
    # Null if it came in a BCF file, which gives a name, its GUID and that of its viewpoint.
    author = models.ForeignKey("User", models.PROTECT, null=True, related_name="+")
    outside_author = models.CharField(max_length=200, blank=True)
    guid = models.CharField(max_length=36, blank=True)
    viewpoint = models.CharField(max_length=36, blank=True)
    created_at = models.DateTimeField(default=timezone.now)
    edited_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.text[:40]

    @property
    def author_name(self) -> str:
        return str(self.author or self.outside_author)

    @property
    def recorded_author_name(self) -> str:
        return self.author.recorded_name if self.author else self.outside_author
