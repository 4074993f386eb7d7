from django.db import models


class ActionItem(models.Model):
    """What someone has agreed in a review to do."""

    review = models.ForeignKey("Review", models.PROTECT, related_name="action_items")
    item = models.ForeignKey("AgendaItem", models.PROTECT, null=True, related_name="+")
    text = models.TextField()
    person = models.ForeignKey("User", models.PROTECT, related_name="+")
    due = models.DateField()
    done = models.BooleanField(default=False)
    revision = models.PositiveIntegerField(default=1)
    removed = models.BooleanField(default=False)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.text[:40]
