from django.db import models


class Receipt(models.Model):
    """A change from a device's queue has arrived, so a repeat of it changes nothing."""

    inspection = models.ForeignKey("Inspection", models.CASCADE, related_name="receipts")
    # The device's random key for the change.
    key = models.CharField(max_length=64)
    # That of the event that it caused. Null if the record held all of it, or if it was undone.
    seq = models.PositiveIntegerField(null=True)
    # The names of the fields that it gave.
    fields = models.JSONField(default=list)
    # If it gave the finding a class: `actions.record.finding_ratings.Replaced`.
    rating = models.JSONField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["inspection", "key"], name="one_receipt_per_key")
        ]

    def __str__(self) -> str:
        return self.key
