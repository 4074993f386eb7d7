from django.db import models


class Mesh(models.Model):
    """An uploaded mesh of a lost volume, which shapes refer to."""

    structure = models.ForeignKey("Structure", models.PROTECT, related_name="meshes")
    file_name = models.CharField(max_length=255)
    checksum = models.CharField(max_length=64, default="")
    triangles = models.PositiveIntegerField(default=0)
    # [xmin, ymin, zmin, xmax, ymax, zmax] in the file's units, with Z up.
    bounds = models.JSONField(default=list)
    closed = models.BooleanField(default=True)

    def __str__(self) -> str:
        return self.file_name
