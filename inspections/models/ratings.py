from django.db import models
from django.db.models import Q


class RatingLevel(models.TextChoices):
    GROUP = "group"
    ELEMENT = "element"
    STRUCTURE = "structure"


class Rating(models.Model):
    """A person's rating of a damage group, an element or the structure."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="ratings")
    level = models.CharField(max_length=16, choices=RatingLevel)
    group = models.OneToOneField("DamageGroup", models.CASCADE, null=True, related_name="rating")
    element = models.ForeignKey("Element", models.PROTECT, null=True, related_name="ratings")
    value = models.PositiveSmallIntegerField()
    # What was proposed at the time. A reason answers that proposal, and no later one.
    proposed = models.PositiveSmallIntegerField(null=True)
    reason = models.TextField(blank=True)
    revision = models.PositiveIntegerField(default=1)
    rated_by = models.ForeignKey("User", models.PROTECT, related_name="+")
    rated_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["inspection", "element"], name="one_element_rating"),
            models.UniqueConstraint(
                fields=["inspection"], condition=Q(level="structure"), name="one_structure_rating"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.level} rated {self.value}"
