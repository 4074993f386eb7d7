from django.db import models


class Event(models.Model):
    """One numbered change to an inspection. Written once; audit trail and live feed alike."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="events")
    seq = models.PositiveIntegerField()
    kind = models.CharField(max_length=48)
    actor = models.ForeignKey("User", models.PROTECT, related_name="+")
    # The name at the time, which a later change to the account must not rewrite.
    actor_name = models.CharField(max_length=150)
    at = models.DateTimeField(auto_now_add=True)
    before = models.JSONField(null=True)
    data = models.JSONField()
    # The inspection's rating after this event.
    summary = models.JSONField()

    class Meta:
        ordering = ["inspection_id", "seq"]
        constraints = [
            models.UniqueConstraint(fields=["inspection", "seq"], name="one_event_per_number")
        ]

    def __str__(self) -> str:
        return f"{self.seq} {self.kind}"
