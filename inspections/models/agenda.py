from dataclasses import asdict

from django.db import models

from inspections.messages import Sentence


class ItemKind(models.TextChoices):
    FINDING = "finding"
    GROUP = "group"
    STRUCTURE = "structure"
    VIEW = "view"


class AgendaItem(models.Model):
    review = models.ForeignKey("Review", models.PROTECT, related_name="items")
    kind = models.CharField(max_length=16, choices=ItemKind)
    finding = models.ForeignKey("Finding", models.PROTECT, null=True, related_name="+")
    group = models.ForeignKey("DamageGroup", models.PROTECT, null=True, related_name="+")
    # In English and, unless it is a name that someone gave, as a message.
    title = models.CharField(max_length=300)
    title_message = models.JSONField(null=True)
    # How it has changed since the inspection before, and its rating there.
    trend = models.CharField(max_length=16, blank=True)
    last_rating = models.FloatField(null=True)
    # Its rating when it was put on the agenda.
    opening_rating = models.FloatField(null=True)
    # How it was looked at, and the checksum of a picture of that.
    view = models.JSONField(null=True)
    picture = models.CharField(max_length=64, blank=True)
    opened_at = models.DateTimeField(null=True)
    # The decision that stands, as `DecisionSerializer` describes it, and a list of {by, text}.
    decision = models.JSONField(null=True)
    objections = models.JSONField(default=list)
    # Those that it followed, oldest first, each with its own `objections`. The list only grows.
    earlier_decisions = models.JSONField(default=list)
    removed = models.BooleanField(default=False)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.title

    @property
    def title_sentence(self) -> str:
        return Sentence.restored(self.title, self.title_message)

    def set_title(self, title: str) -> None:
        self.title = title
        self.title_message = asdict(title.message) if isinstance(title, Sentence) else None


class Ballot(models.Model):
    """One round of blind rating."""

    item = models.ForeignKey(AgendaItem, models.PROTECT, related_name="ballots")
    revealed_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Ballot on {self.item}"


class Vote(models.Model):
    ballot = models.ForeignKey(Ballot, models.PROTECT, related_name="votes")
    voter = models.ForeignKey("User", models.PROTECT, related_name="+")
    value = models.FloatField()
    # What the value follows from, where the scheme rates findings.
    severity = models.JSONField(default=dict)
    note = models.TextField(blank=True)

    class Meta:
        ordering = ["id"]
        constraints = [models.UniqueConstraint(fields=["ballot", "voter"], name="one_vote_each")]

    def __str__(self) -> str:
        return f"Vote of {self.voter}"
