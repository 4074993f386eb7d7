from django.db import models
from django.db.models import Q
from django.utils import timezone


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
    # The listed element that was rated, while `element` is the model's match for that.
    listed_element = models.ForeignKey(
        "Element", models.PROTECT, null=True, related_name="moved_ratings"
    )
    value = models.FloatField()
    # What was proposed at the time. A reason answers that proposal, and no later one.
    proposed = models.FloatField(null=True)
    reason = models.TextField(blank=True)
    revision = models.PositiveIntegerField(default=1)
    rated_by = models.ForeignKey("User", models.PROTECT, related_name="+")
    rated_at = models.DateTimeField(default=timezone.now)
    # Given in an earlier inspection.
    carried = models.BooleanField(default=False)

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


class RatingSheet(models.Model):
    """A table that the inspection's scheme asks for, such as quantities by condition state."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="sheets")
    name = models.CharField(max_length=32)
    rows = models.JSONField()
    # One for each row, by which edits merge. Empty until a person saves the sheet.
    row_ids = models.JSONField(default=list)
    # Filled in for an earlier inspection.
    carried = models.BooleanField(default=False)
    # What the last imported table said, as the base for the next one.
    imported_rows = models.JSONField(default=list)
    revision = models.PositiveIntegerField(default=1)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["inspection", "name"], name="one_sheet_per_name")
        ]

    def __str__(self) -> str:
        return self.name
