from django.db import models

from inspections import languages


class JobStatus(models.TextChoices):
    QUEUED = "queued"
    RUNNING = "running"
    DONE = "done"
    FAILED = "failed"
    CANCELLED = "cancelled"


class WaitReason(models.TextChoices):
    """Why a job is still queued."""

    START = "start"
    EARLIER_JOB = "earlier_job"
    FREE_PLACE = "free_place"
    WORKER = "worker"


class Job(models.Model):
    """Long work as users see it. The task queue only carries its id."""

    # Null for work on a whole organisation.
    structure = models.ForeignKey("Structure", models.CASCADE, null=True, related_name="jobs")
    # For such work, unless it is an inventory's, whose own row says so.
    organisation = models.ForeignKey("Organisation", models.CASCADE, null=True, related_name="+")
    kind = models.CharField(max_length=32)
    status = models.CharField(max_length=16, choices=JobStatus, default=JobStatus.QUEUED)
    progress = models.FloatField(default=0)
    error = models.TextField(blank=True)
    result = models.JSONField(null=True)
    attempts = models.PositiveSmallIntegerField(default=0)
    created_by = models.ForeignKey("User", models.PROTECT, related_name="+")
    # That of whoever started it, for its errors and previews.
    language = models.CharField(max_length=16, default=languages.current)
    created_at = models.DateTimeField(auto_now_add=True)
    # Renewed while a worker is on it; an old value means that the worker died.
    alive_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["id"]
        indexes = [models.Index(fields=["status"])]

    def __str__(self) -> str:
        return f"{self.kind} job {self.pk}"
