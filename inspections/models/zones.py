from django.db import models

from .global_ids import new_global_id


class Zone(models.Model):
    """A box in which damage matters most. A new inspection starts with those of the last."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="zones")
    # What it is called in our own exports. Blank for a zone from release 0.1.0.
    key = models.CharField(max_length=40, default=new_global_id)
    kind = models.CharField(max_length=16)
    name = models.CharField(max_length=200)
    # The GlobalId of the element that it was laid around, if that is one.
    element = models.CharField(max_length=64, blank=True)
    centre = models.JSONField()
    size_m = models.JSONField()
    turn_deg = models.FloatField(default=0)
    # It is as it was proposed, so that a new proposal may withdraw it.
    proposed = models.BooleanField(default=False)
    # What was last proposed for it, as an `analysis.zone_matching.ProposedZone`. A value that
    # differs from this was entered by a person, and stays. The others follow each new proposal.
    proposal = models.JSONField(null=True)
    # The checksums of the models on which its box was laid out, or last confirmed.
    laid_on = models.JSONField(default=list)
    removed = models.BooleanField(default=False)
    revision = models.PositiveIntegerField(default=1)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name

    @property
    def exported_key(self) -> str:
        return self.key or f"{self.inspection.global_id} {self.pk}"


class ZoneProposal(models.Model):
    """For which inspection a job is to propose zones."""

    job = models.OneToOneField("Job", models.CASCADE, related_name="+")
    inspection = models.ForeignKey("Inspection", models.CASCADE, related_name="+")
    # Nobody asked for it: the zones are to follow a change of the models or the roles.
    following = models.BooleanField(default=False)

    def __str__(self) -> str:
        return str(self.job)


class Network(models.Model):
    """An organisation's probabilities for the indicators. Without them, the defaults hold."""

    organisation = models.OneToOneField("Organisation", models.CASCADE, related_name="+")
    probabilities = models.JSONField(null=True)
    revision = models.PositiveIntegerField(default=0)
    changed_by = models.ForeignKey("User", models.PROTECT, null=True, related_name="+")
    changed_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"Network of {self.organisation}"
