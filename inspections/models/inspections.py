from django.db import models
from django.utils.translation import gettext_lazy as _

from inspections.ratings.registry import DEFAULT_SCHEME

from .bin import Binnable
from .global_ids import global_id_field
from .ifc_models import IfcModel


class InspectionStatus(models.TextChoices):
    DRAFT = "draft", _("Draft")
    SUBMITTED = "submitted", _("Submitted")
    #: A past inspection that counts and is locked, without an approval here.
    CLOSED = "closed", _("Imported")
    APPROVED = "approved", _("Approved")


#: An inspection in one of these counts for its structure, and nobody records in it.
LOCKED = (InspectionStatus.APPROVED, InspectionStatus.CLOSED)


class Inspection(Binnable):
    structure = models.ForeignKey("Structure", models.PROTECT, related_name="inspections")
    date = models.DateField()
    # Only the year is known, and `date` is its first day.
    year_only = models.BooleanField(default=False)
    type = models.ForeignKey("CatalogEntry", models.PROTECT, null=True, related_name="+")
    campaign = models.ForeignKey("Campaign", models.PROTECT, null=True, related_name="inspections")
    team = models.CharField(max_length=500, blank=True)
    equipment = models.CharField(max_length=500, blank=True)
    weather = models.CharField(max_length=500, blank=True)
    # Its findings came from a table. If it is a main inspection, that lists all that were found.
    imported = models.BooleanField(default=False)
    global_id = global_id_field()
    # Of one that came from an export of ours: how it stood there.
    provenance = models.CharField(max_length=1000, blank=True)
    scheme = models.CharField(max_length=8, default=DEFAULT_SCHEME)
    # Counts up with each correction of the approved inspection.
    revision = models.PositiveIntegerField(default=1)
    correction_reason = models.TextField(blank=True)
    status = models.CharField(
        max_length=16, choices=InspectionStatus, default=InspectionStatus.DRAFT
    )
    ifc_models = models.ManyToManyField(IfcModel, related_name="inspections")
    # The number of the last event, and of the last one that changed the record itself.
    seq = models.PositiveIntegerField(default=0)
    record_seq = models.PositiveIntegerField(default=0)
    last_group_number = models.PositiveIntegerField(default=0)
    # Follow the ratings on every change, and so stand still once approved.
    rating = models.FloatField(null=True)
    proposed_rating = models.FloatField(null=True)
    rating_outdated = models.BooleanField(default=False)
    created_by = models.ForeignKey("User", models.PROTECT, related_name="+")
    submitted_by = models.ForeignKey("User", models.PROTECT, null=True, related_name="+")
    submitted_at = models.DateTimeField(null=True)
    approved_by = models.ForeignKey("User", models.PROTECT, null=True, related_name="+")
    approved_at = models.DateTimeField(null=True)
    # Who closed it as history, and when. That is no approval.
    closed_by = models.ForeignKey("User", models.PROTECT, null=True, related_name="+")
    closed_at = models.DateTimeField(null=True)
    # Of the seal, while approved.
    checksum = models.CharField(max_length=64, blank=True)
    return_reason = models.TextField(blank=True)
    # While it is in the bin: the ids of the observations that are removed only for that reason.
    binned_observations = models.JSONField(default=list)

    class Meta:
        ordering = ["-date", "-id"]
        indexes = [
            models.Index(
                fields=["status", "date", "id"],
                condition=models.Q(status="submitted"),
                name="submitted_by_date",
            ),
            models.Index(
                fields=["created_by", "status"],
                condition=models.Q(status="draft"),
                name="drafts_by_author",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.structure}, {self.day}"

    @property
    def day(self) -> str:
        return str(self.date.year) if self.year_only else self.date.isoformat()

    @property
    def is_locked(self) -> bool:
        return self.status in LOCKED

    def earlier(self) -> "models.QuerySet[Inspection]":
        """Select the structure's inspections before this one, latest first."""
        before = models.Q(date__lt=self.date) | models.Q(date=self.date, pk__lt=self.pk)
        return Inspection.objects.filter(before, structure=self.structure_id)

    def later(self) -> "models.QuerySet[Inspection]":
        """Select the structure's inspections after this one, earliest first."""
        after = models.Q(date__gt=self.date) | models.Q(date=self.date, pk__gt=self.pk)
        return Inspection.objects.filter(after, structure=self.structure_id).order_by("date", "id")
