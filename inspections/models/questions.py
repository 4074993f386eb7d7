from django.db import models


class Question(models.Model):
    """An owner's doubt about one rating. Like a comment, it is not part of the record."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="questions")
    # What was rated, such as "group:12", and its name and rating when the question was asked.
    subject = models.CharField(max_length=300)
    label = models.CharField(max_length=400)
    text = models.TextField()
    asked_by = models.ForeignKey("User", models.PROTECT, related_name="+")
    asked_at = models.DateTimeField(auto_now_add=True)
    answer = models.TextField(blank=True)
    answered_by = models.ForeignKey("User", models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.text[:40]
