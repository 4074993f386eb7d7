from django.db import models
from django.utils.translation import gettext_lazy as _

from .ifc_models import IfcModel


class InspectionStatus(models.TextChoices):
    DRAFT = "draft", _("Draft")
    SUBMITTED = "submitted", _("Submitted")
    APPROVED = "approved", _("Approved")


class Inspection(models.Model):
    structure = models.ForeignKey("Structure", models.PROTECT, related_name="inspections")
    date = models.DateField()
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
    return_reason = models.TextField(blank=True)

    class Meta:
        ordering = ["-date", "-id"]

    def __str__(self) -> str:
        return f"{self.structure}, {self.date}"
