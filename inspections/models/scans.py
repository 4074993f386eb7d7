from django.db import models

from .sentences import SentenceJSONField


class Scan(models.Model):
    """A point cloud or a mesh of the structure. It lies beside the record."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="scans")
    file_name = models.CharField(max_length=255)
    checksum = models.CharField(max_length=64)
    size = models.BigIntegerField()
    # The latest that reads or compares it.
    job = models.ForeignKey("Job", models.PROTECT, related_name="+")
    # Once it is read: {points, coloured, origin, bounds}, in its own coordinates.
    facts = models.JSONField(null=True)
    # What its last comparison was asked, and found, and the name of that comparison's files.
    asked = models.JSONField(default=dict)
    result = SentenceJSONField(null=True)
    version = models.CharField(max_length=32, blank=True)
    earlier = models.ForeignKey("self", models.SET_NULL, null=True, related_name="+")
    # Why the last job could not read or place it.
    problem = models.TextField(blank=True)
    removed = models.BooleanField(default=False)
    added_by = models.ForeignKey("User", models.PROTECT, related_name="+")
    added_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["inspection", "checksum"], name="one_scan_per_file")
        ]

    def __str__(self) -> str:
        return self.file_name


class ScanWork(models.Model):
    """What a job is to do with a scan."""

    job = models.OneToOneField("Job", models.CASCADE, related_name="+")
    scan = models.ForeignKey(Scan, models.CASCADE, related_name="+")
    asked = models.JSONField()

    def __str__(self) -> str:
        return str(self.job)


class CandidateStatus(models.TextChoices):
    OPEN = "open"
    ACCEPTED = "accepted"
    REJECTED = "rejected"


class Candidate(models.Model):
    """A place where a scan shows material to be missing."""

    scan = models.ForeignKey(Scan, models.CASCADE, related_name="candidates")
    number = models.PositiveIntegerField()
    # A GlobalId.
    element = models.CharField(max_length=64)
    element_name = models.CharField(max_length=255, blank=True)
    centre = models.JSONField()
    bounds = models.JSONField()
    volume_m3 = models.FloatField()
    area_m2 = models.FloatField()
    depth_m = models.FloatField()
    # In the earlier scan. Null if there is none, or it did not see this place.
    earlier_volume_m3 = models.FloatField(null=True)
    # The checksums of two OBJ files: the lost solid, and the solid that cuts it out.
    lost = models.CharField(max_length=64)
    cutter = models.CharField(max_length=64)
    status = models.CharField(max_length=16, choices=CandidateStatus, default=CandidateStatus.OPEN)
    finding = models.ForeignKey("Finding", models.PROTECT, null=True, related_name="+")
    # Its centre in the scan's own coordinates, by which the next comparison knows it again.
    in_scan = models.JSONField(null=True)
    # The last comparison did not find it. It is kept for the decision that was made on it.
    missed = models.BooleanField(default=False)
    # The finding that it was, until that was removed. Restoring that accepts it again.
    former_finding = models.ForeignKey("Finding", models.PROTECT, null=True, related_name="+")
    # What accepting it changed in its finding. See `actions.scans.acceptance`.
    acceptance = SentenceJSONField(null=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"{self.scan}, {self.number}"
