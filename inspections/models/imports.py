from django.db import models

from inspections.merging import OnConflict


class Import(models.Model):
    """One attempt to read a file into a structure's record. Its job holds the result."""

    structure = models.ForeignKey("Structure", models.CASCADE, related_name="imports")
    inspection = models.ForeignKey("Inspection", models.CASCADE, null=True, related_name="+")
    job = models.OneToOneField("Job", models.CASCADE, related_name="+")
    file_name = models.CharField(max_length=255)
    # Blank once the upload has been cleared away.
    checksum = models.CharField(max_length=64)
    # Of a file that came in parts, so that a retry of the last step imports nothing.
    upload_identity = models.CharField(max_length=100, blank=True, default="")
    preview = models.BooleanField(default=False)
    # The user's choices: a meaning for each header, and a catalog code for each unknown type.
    columns = models.JSONField(default=dict)
    types = models.JSONField(default=dict)
    encoding = models.CharField(max_length=32, blank=True)
    # Whether an IFC file's plain proxies are damage. Null leaves it to what else the file holds.
    proxies = models.BooleanField(null=True)
    # Where the file and the record have both changed a value, the file's counts.
    file_wins = models.BooleanField(default=False)
    # The inspections of the file are past ones, and end as closed records.
    closed = models.BooleanField(default=False)
    # Each a `finding_numbers.Claim`. While its job is active, nobody else gets those numbers.
    claimed_numbers = models.JSONField(default=list)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.file_name

    @property
    def on_conflict(self) -> OnConflict:
        return "mine" if self.file_wins else "theirs"


class ExchangedVersion(models.Model):
    """An inspection as one of our own IFC files has it: the base for merging a later file."""

    inspection = models.ForeignKey("Inspection", models.CASCADE, related_name="exchanged_versions")
    # The version's own name, then those of the versions that it builds on, the latest first.
    lineage = models.JSONField()
    # Of the content. A file that another tool has edited keeps its lineage, but not its digest.
    digest = models.CharField(max_length=64)
    content = models.JSONField()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.digest
