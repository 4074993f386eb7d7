from django.db import models

from .sentences import SentenceJSONField


class Review(models.Model):
    """A meeting about one inspection."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="reviews")
    # The chair runs the votes. The presenter has the lead: the others follow their view.
    chair = models.ForeignKey("User", models.PROTECT, related_name="+")
    presenter = models.ForeignKey("User", models.PROTECT, related_name="+")
    # Who asks for the lead, first come first, as {id, name}.
    asking = models.JSONField(default=list)
    # The ids of its items, in order, and the one that is being discussed.
    agenda = models.JSONField(default=list)
    item = models.ForeignKey("AgendaItem", models.SET_NULL, null=True, related_name="+")
    started_at = models.DateTimeField(auto_now_add=True)
    closed_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]
        indexes = [models.Index(fields=["closed_at", "id"], name="open_reviews")]

    def __str__(self) -> str:
        return f"Review of {self.inspection}"

    def opening_seq(self) -> int:
        """Return the number of the event that started this review."""
        openings = self.inspection.events.filter(kind="review.started")
        return next(event.seq for event in openings if event.data["id"] == self.pk)


class Attendance(models.Model):
    review = models.ForeignKey(Review, models.PROTECT, related_name="attendance")
    user = models.ForeignKey("User", models.PROTECT, related_name="+")
    came_at = models.DateTimeField(auto_now_add=True)
    # Null while they are there.
    left_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["review", "user"], name="one_attendance")]

    def __str__(self) -> str:
        return f"{self.user} at {self.review}"


class Minutes(models.Model):
    """Written once, when the review closes."""

    review = models.OneToOneField(Review, models.PROTECT, related_name="minutes")
    content = SentenceJSONField()

    def __str__(self) -> str:
        return f"Minutes of {self.review}"
