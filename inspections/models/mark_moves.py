from django.db import models


class MarkMove(models.Model):
    """Where the marks on a drawing belong on a later revision of it.

    Approved inspections keep their marks, so this stays for all that is carried from them.
    """

    source = models.OneToOneField("Drawing", models.CASCADE, related_name="+")
    target = models.ForeignKey("Drawing", models.CASCADE, related_name="+")
    # See `geometry.page_fitting.Transform`.
    transform = models.JSONField()
    # For an undo: the marks as they were on the source, and the scale if the target got it so.
    originals = models.JSONField(default=list)
    given_scale = models.JSONField(null=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return f"Marks from {self.source} to {self.target}"
