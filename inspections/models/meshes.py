from django.db import models


class Mesh(models.Model):
    """An uploaded mesh of a lost volume, which shapes refer to."""

    structure = models.ForeignKey("Structure", models.PROTECT, related_name="meshes")
    file_name = models.CharField(max_length=255)

    def __str__(self) -> str:
        return self.file_name
