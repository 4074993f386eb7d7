from django.db import models


class Zone(models.Model):
    """A box in which damage matters most. A new inspection starts with those of the last."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="zones")
    kind = models.CharField(max_length=16)
    name = models.CharField(max_length=200)
    # The GlobalId of the element that it was laid around, if that is one.
    element = models.CharField(max_length=64, blank=True)
    centre = models.JSONField()
    size_m = models.JSONField()
    turn_deg = models.FloatField(default=0)
    # Nobody has changed it since it was proposed, so that a new proposal may replace it.
    proposed = models.BooleanField(default=False)
    removed = models.BooleanField(default=False)
    revision = models.PositiveIntegerField(default=1)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name


class ZoneProposal(models.Model):
    """For which inspection a job is to propose zones."""

    job = models.OneToOneField("Job", models.CASCADE, related_name="+")
    inspection = models.ForeignKey("Inspection", models.CASCADE, related_name="+")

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
