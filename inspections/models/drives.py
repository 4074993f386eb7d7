from django.db import models


class Drive(models.Model):
    """How far a tunnel is driven, and along what. `enrichment.tunnels.driving.Setting` has more."""

    structure = models.OneToOneField("Structure", models.CASCADE, related_name="+")
    driven_m = models.FloatField(default=0)
    axis = models.CharField(max_length=64, blank=True)
    # [x, y, z] in metres, where the axis was given as a table.
    points = models.JSONField(default=list)
    reverse = models.BooleanField(default=False)
    above_m = models.FloatField(default=0)
    revision = models.PositiveIntegerField(default=0)
    changed_by = models.ForeignKey("User", models.PROTECT, null=True, related_name="+")
    changed_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return f"Drive of {self.structure}"
