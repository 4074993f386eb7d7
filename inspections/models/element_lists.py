from django.db import models
from django.utils import timezone

from inspections.messages import Message


class ListedElement(models.Model):
    """An element as the structure's own list has it, which needs no model."""

    structure = models.ForeignKey("Structure", models.CASCADE, related_name="listed_elements")
    element = models.OneToOneField("Element", models.CASCADE, related_name="listing")
    # Of the template's element that it is. Blank if a person added it.
    key = models.CharField(max_length=64, blank=True)
    kind = models.CharField(max_length=64)
    # As `element_lists` has them. A blank section is the whole structure.
    section = models.CharField(max_length=16, blank=True)
    side = models.CharField(max_length=8, blank=True)
    number = models.PositiveSmallIntegerField(null=True)
    # In walking order.
    position = models.PositiveIntegerField(default=0)
    # The name that the template gave it, and the `Message` from which that was worded.
    given_name = models.CharField(max_length=255, blank=True)
    wording = models.JSONField(null=True)
    # A person has changed it, so no template takes it away.
    edited = models.BooleanField(default=False)
    # By a person, and by a template that no longer has it. Either keeps the row and its history.
    removed = models.BooleanField(default=False)
    withdrawn = models.BooleanField(default=False)
    # The elements of the models, in any revision, that it is.
    matches = models.ManyToManyField("Element", related_name="listed_as")
    matched_by_hand = models.BooleanField(default=False)

    class Meta:
        ordering = ["position", "id"]

    def __str__(self) -> str:
        return str(self.element)

    @property
    def is_present(self) -> bool:
        return not (self.removed or self.withdrawn)

    @property
    def place(self) -> str:
        """Its name in a form that readers get in their language. Blank if a person named it."""
        if self.wording and self.element.name == self.given_name:
            return Message.of(self.wording).sentence()
        return ""


class Coverage(models.Model):
    """What a person says of an element in one inspection, besides its findings."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="coverage")
    element = models.ForeignKey("Element", models.PROTECT, related_name="coverage")
    # `no_damage` or `not_accessible`. The other states follow from the findings.
    state = models.CharField(max_length=16)
    reason = models.CharField(max_length=500, blank=True)
    recorded_by = models.ForeignKey("User", models.PROTECT, related_name="+")
    recorded_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["inspection", "element"], name="one_coverage")
        ]

    def __str__(self) -> str:
        return f"{self.element}: {self.state}"
