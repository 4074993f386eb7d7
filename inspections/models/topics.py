from django.db import models


class Topic(models.Model):
    """What a BCF file said of a finding. Like a comment, it is not part of the record."""

    inspection = models.ForeignKey("Inspection", models.PROTECT, related_name="topics")
    finding = models.ForeignKey("Finding", models.PROTECT, related_name="topics")
    guid = models.CharField(max_length=36, db_index=True)
    # Title, status, people, dates, labels and links, named as in `exchange.bcf.topics.Topic`.
    facts = models.JSONField(default=dict)
    # Each {viewpoint, look, snapshot}: as it was read, as our view, and its photo's checksum.
    views = models.JSONField(default=list)
    # What was last taken into the record, so that only a file's changes are taken again. There is
    # an entry for each export of ours that came back, and one under a blank for all other files.
    taken = models.JSONField(default=dict)
    # If our own BCF has brought the observation from another site: `actions.imports.stand_ins`.
    stand_in = models.JSONField(null=True)

    class Meta:
        ordering = ["id"]
        constraints = [
            models.UniqueConstraint(fields=["inspection", "guid"], name="one_topic_per_guid")
        ]

    def __str__(self) -> str:
        return self.guid
