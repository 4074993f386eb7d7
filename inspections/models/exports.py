from django.db import models


class Export(models.Model):
    """A report or an export that a job makes. The row and its file last a day."""

    job = models.OneToOneField("Job", models.CASCADE, related_name="export")
    kind = models.CharField(max_length=16)
    # At most one of these. With none, it is of the job's structure, or else of the stock.
    inspection = models.ForeignKey("Inspection", models.CASCADE, null=True, related_name="+")
    review = models.ForeignKey("Review", models.CASCADE, null=True, related_name="+")
    model = models.ForeignKey("IfcModel", models.CASCADE, null=True, related_name="+")
    options = models.JSONField(default=dict)
    # For the stock, the organisations and structures that its maker could see: an `access.Reach`.
    reach = models.JSONField(null=True)

    def __str__(self) -> str:
        return f"{self.kind} export of job {self.job_id}"

    @property
    def subject(self) -> models.Model | None:
        return self.inspection or self.review or self.model or self.job.structure
