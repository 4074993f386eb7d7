import hashlib
import json
from datetime import UTC

from django.db import models
from django.utils import timezone

from .sentences import SentenceJSONField

#: Whoever took one of these steps has the inspection on their list when it is a draft again.
STEPS = models.Q(kind="inspection.submitted") | models.Q(kind="inspection.reopened")


class Event(models.Model):
    """One numbered change to an inspection. Written once; audit trail and live feed alike."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="events")
    seq = models.PositiveIntegerField()
    kind = models.CharField(max_length=48)
    actor = models.ForeignKey("User", models.PROTECT, related_name="+")
    # The name at the time, which a later change to the account must not rewrite.
    actor_name = models.CharField(max_length=150)
    at = models.DateTimeField(default=timezone.now)
    before = SentenceJSONField(null=True)
    data = SentenceJSONField()
    # The inspection's rating after this event.
    summary = models.JSONField()
    # Of this event and all before it. It covers only what every reader of the event can see.
    digest = models.CharField(max_length=64, default="")

    class Meta:
        ordering = ["inspection_id", "seq"]
        indexes = [
            models.Index(
                fields=["actor", "kind", "inspection"], condition=STEPS, name="steps_by_actor"
            )
        ]
        constraints = [
            models.UniqueConstraint(fields=["inspection", "seq"], name="one_event_per_number")
        ]

    def __str__(self) -> str:
        return f"{self.seq} {self.kind}"

    def digest_after(self, previous: str) -> str:
        """Compute this event's digest. Stored ones depend on every detail, so never change it."""
        at = self.at.astimezone(UTC).isoformat(timespec="microseconds")
        head = [previous, self.inspection_id, self.seq, self.kind, self.actor_id, self.actor_name]
        text = json.dumps([*head, at, self.before, self.data, self.summary])
        # PostgreSQL reorders keys and respells numbers, so keys are sorted and numbers are floats.
        plain = json.loads(text, parse_int=_as_float, parse_float=_as_float)
        canonical = json.dumps(plain, sort_keys=True, separators=(",", ":"))
        return hashlib.sha256(canonical.encode()).hexdigest()

    @classmethod
    def digest_at(cls, inspection_id: int, seq: int) -> str:
        """Return the digest after that event. It is blank before the first."""
        found = cls.objects.filter(inspection=inspection_id, seq=seq)
        return found.values_list("digest", flat=True).first() or ""


def _as_float(number: str) -> float:
    return float(number) + 0.0  # The sum has no negative zero.
