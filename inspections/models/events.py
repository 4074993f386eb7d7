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
        return digest_of(self, canonical(self.before, self.data), previous)

    @classmethod
    def digest_at(cls, inspection_id: int, seq: int) -> str:
        """Return the digest after that event. It is blank before the first."""
        found = cls.objects.filter(inspection=inspection_id, seq=seq)
        return found.values_list("digest", flat=True).first() or ""


def digest_of(event: Event, content: str, previous: str) -> str:
    """Compute an event's digest. Stored ones depend on every detail, so never change it.

    `content` is its `before` and `data`, spelled by `canonical`.
    """
    at = event.at.astimezone(UTC).isoformat(timespec="microseconds")
    head = [previous, event.inspection_id, event.seq, event.kind, event.actor_id, event.actor_name]
    text = f"[{canonical(*head, at)},{content},{canonical(event.summary)}]"
    return hashlib.sha256(text.encode()).hexdigest()


def canonical(*values: object) -> str:
    """Spell the values as the items of a JSON array, the same on any database."""
    # PostgreSQL reorders keys and respells numbers, so keys are sorted and numbers are floats.
    plain = json.loads(json.dumps(values), parse_int=_as_float, parse_float=_as_float)
    return json.dumps(plain, sort_keys=True, separators=(",", ":"))[1:-1]


def _as_float(number: str) -> float:
    return float(number) + 0.0  # The sum has no negative zero.
