from typing import Any

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from inspections import merging
from inspections.messages import Sentence

from .global_ids import global_id_field
from .sentences import SentenceJSONField


class Outcome(models.TextChoices):
    NEW = "new", _("New")
    SEEN = "seen", _("Seen again")
    UNCHANGED = "unchanged", _("Unchanged")
    WORSE = "worse", _("Worse")
    NOT_REVISITED = "not_revisited", _("Not revisited")
    REPAIRED = "repaired", _("Repaired")
    NOT_FOUND = "not_found", _("No longer found")
    MERGED = "merged", _("Merged")


#: Someone looked, and the damage was there.
SEEN = (Outcome.NEW, Outcome.SEEN, Outcome.UNCHANGED, Outcome.WORSE)
#: It counts for the rating, and the next inspection carries it forward.
OPEN = (*SEEN, Outcome.NOT_REVISITED)


class Finding(models.Model):
    """One damage or symptom. All that can change between inspections is in its observations."""

    structure = models.ForeignKey("Structure", models.PROTECT, related_name="findings")
    number = models.PositiveIntegerField()
    # Chosen by the device that recorded it, which may have to send it more than once.
    client_key = models.CharField(max_length=64, blank=True, default="")

    global_id = global_id_field()
    # What it is called in BCF, if a file has brought it. Else that follows from its number.
    topic_guid = models.CharField(max_length=36, blank=True, default="")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["structure", "number"], name="one_finding_per_number"),
            models.UniqueConstraint(
                fields=["structure", "client_key"],
                condition=~models.Q(client_key=""),
                name="one_finding_per_client_key",
            ),
        ]

    def __str__(self) -> str:
        return f"Finding {self.number}"


class Observation(models.Model):
    """A finding in one inspection: as it was seen there, or as it was carried forward."""

    finding = models.ForeignKey(Finding, models.PROTECT, related_name="observations")
    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="observations")
    type = models.ForeignKey("CatalogEntry", models.PROTECT, related_name="+")
    description = models.TextField(blank=True)
    # The place in words, which needs no model.
    part = models.CharField(max_length=200, blank=True)
    # The place as it follows from the roles: in English for the search, and as a message.
    place = models.CharField(max_length=300, blank=True)
    place_message = models.JSONField(null=True)
    outcome = models.CharField(max_length=16, choices=Outcome, default=Outcome.NEW)
    previous = models.ForeignKey("self", models.SET_NULL, null=True, related_name="+")
    # When it was last seen before this inspection, as a date or a year, and its last photo then.
    last_seen = models.CharField(max_length=10, blank=True)
    earlier_photo = models.ForeignKey("Photo", models.SET_NULL, null=True, related_name="+")
    merged_into = models.ForeignKey(Finding, models.PROTECT, null=True, related_name="+")
    part_of = models.ForeignKey(Finding, models.PROTECT, null=True, related_name="+")
    # The ids of the findings that cause this one.
    causes = models.JSONField(default=list)
    # A list of {name, value, unit, set}, and its date if it is from an earlier inspection.
    measurements = models.JSONField(default=list)
    measured_on = models.CharField(max_length=10, blank=True)
    # What the scheme asks of a finding, what it makes of that, and what the measurements imply.
    severity = models.JSONField(default=dict)
    score = models.FloatField(null=True)
    proposal = SentenceJSONField(null=True)
    # The keys of the values that were entered in this inspection, and the day of each other one.
    entered = models.JSONField(default=list)
    carried_from = models.JSONField(default=dict)
    # "Unchanged" or "worse" as it was entered, while no earlier inspection has the finding.
    entered_outcome = models.CharField(max_length=16, blank=True)
    # What was seen on site before it was put back to "not revisited", kept for an undo.
    set_aside = SentenceJSONField(null=True)
    # Under `traces`, the lines that were replaced or have left with their photo. Under
    # `measurements` and `marked`, the names of those that wait for a shape or a mark. Under
    # `moved`, a digest of the carried shapes that were moved with the finding.
    shape_history = models.JSONField(default=dict)
    # Whether `entered` has its place.
    placed_here = models.BooleanField(default=False)
    # No longer found only because the imported main inspection does not list it.
    unlisted = models.BooleanField(default=False)
    # Of the table row that it came from.
    import_key = models.CharField(max_length=64, blank=True)
    # What that row said, against which the next import of the table is merged.
    imported_row = models.JSONField(null=True)
    element = models.ForeignKey("Element", models.PROTECT, null=True, related_name="observations")
    # The listed element that it was put on, while `element` is the model's match for that.
    listed_element = models.ForeignKey(
        "Element", models.PROTECT, null=True, related_name="moved_observations"
    )
    # [x, y, z] in metres, and the direction in which the surface faces there.
    position = models.JSONField(null=True)
    normal = models.JSONField(null=True)
    # What was drawn on the model, what that measures, and its date if it is carried forward.
    shapes = models.JSONField(default=list)
    quantities = SentenceJSONField(null=True)
    drawn_on = models.CharField(max_length=10, blank=True)
    # A list of {drawing, kind, points} in the order of the drawings' ids, and what each measures.
    on_drawings = models.JSONField(default=list)
    drawing_quantities = models.JSONField(default=list)
    group = models.ForeignKey(
        "DamageGroup", models.SET_NULL, null=True, related_name="observations"
    )
    revision = models.PositiveIntegerField(default=1)
    removed = models.BooleanField(default=False)
    recorded_by = models.ForeignKey("User", models.PROTECT, related_name="+")
    recorded_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["finding", "inspection"], name="one_observation_per_inspection"
            )
        ]

    def __str__(self) -> str:
        return f"{self.finding} in {self.inspection}"

    @property
    def place_sentence(self) -> str:
        return Sentence.restored(self.place, self.place_message)

    @property
    def measured_here(self) -> list[dict[str, Any]]:
        """List the measurements that are not carried from an earlier inspection."""
        if self.measured_on:
            return []
        by_key = merging.split("measurements", self.measurements)
        return [value for key, value in by_key.items() if key not in self.carried_from]

    def set_place(self, place: str) -> None:
        """Take the place as `Roles.place` words it."""
        self.place = place[:300]
        self.place_message = place.message.as_dict() if isinstance(place, Sentence) else None
