from django.db import models

from .bin import Binnable
from .sentences import SentenceJSONField


class ModelStatus(models.TextChoices):
    CONVERTING = "converting"
    READY = "ready"
    FAILED = "failed"


class IfcModel(Binnable):
    """One uploaded IFC file, or a textured mesh."""

    structure = models.ForeignKey("Structure", models.PROTECT, related_name="ifc_models")
    file_name = models.CharField(max_length=255)
    checksum = models.CharField(max_length=64, db_index=True)
    size = models.BigIntegerField()
    status = models.CharField(max_length=16, choices=ModelStatus, default=ModelStatus.CONVERTING)
    job = models.OneToOneField("Job", models.PROTECT, related_name="model")
    # The revision before this one. Unless the upload named it, or is `separate`, it is worked out.
    replaces = models.ForeignKey("self", models.SET_NULL, null=True, related_name="+")
    separate = models.BooleanField(default=False)
    revision = models.PositiveIntegerField(default=1)
    # Converted, and not replaced.
    current = models.BooleanField(default=False)
    schema = models.CharField(max_length=64, blank=True)
    element_count = models.PositiveIntegerField(default=0)
    warnings = SentenceJSONField(default=list)
    # Elements with a body that could not be drawn.
    skipped = models.JSONField(default=list)
    # How many of its objects are damage or look like it. Zero once they are imported.
    damage_to_import = models.PositiveIntegerField(default=0)
    # The figures of an `ifc.design.Design`, if it was generated from one.
    design = models.JSONField(null=True)
    # Only of a mesh: its `meshes.frames.Frame`, its element's GlobalId, and what it holds.
    mesh = models.JSONField(null=True)
    uploaded_by = models.ForeignKey("User", models.PROTECT, related_name="+")
    uploaded_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.file_name

    @property
    def reframes(self) -> bool:
        """Whether it is the mesh that it replaces, with another up axis, scale or place."""
        return bool(self.mesh and self.replaces and self.replaces.checksum == self.checksum)


class Chunk(models.Model):
    """A glTF file with some of a model's elements."""

    model = models.ForeignKey(IfcModel, models.CASCADE, related_name="chunks")
    checksum = models.CharField(max_length=64)
    size = models.PositiveIntegerField()
    layer = models.CharField(max_length=16)
    bounds = models.JSONField()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.checksum


class Tile(models.Model):
    """A finer part of a mesh, whose one chunk is an overview. It is stored as a chunk is."""

    overview = models.ForeignKey(Chunk, models.CASCADE, related_name="tiles")
    checksum = models.CharField(max_length=64)
    size = models.PositiveIntegerField()
    bounds = models.JSONField()
    # How far it may be from the file's own triangles, which the tiles with 0 hold.
    error_m = models.FloatField()

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.checksum


class Element(models.Model):
    """A part of a structure. It outlasts the models that describe it."""

    structure = models.ForeignKey("Structure", models.CASCADE, related_name="elements")
    global_id = models.CharField(max_length=64)
    ifc_class = models.CharField(max_length=64)
    name = models.CharField(max_length=255, blank=True)
    # It prevails over what the rules find, in every revision.
    corrected_role = models.CharField(max_length=64, blank=True)
    corrected_by = models.ForeignKey("User", models.PROTECT, null=True, related_name="+")
    corrected_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["structure", "global_id"], name="one_element_per_id")
        ]
        indexes = [models.Index(fields=["global_id"], name="elements_by_id")]

    def __str__(self) -> str:
        return self.name or self.global_id


class ModelElement(models.Model):
    """An element as one model has it."""

    model = models.ForeignKey(IfcModel, models.CASCADE, related_name="elements")
    element = models.ForeignKey(Element, models.CASCADE, related_name="in_models")
    step_id = models.BigIntegerField()
    ifc_class = models.CharField(max_length=64)
    name = models.CharField(max_length=255, blank=True)
    # [xmin, ymin, zmin, xmax, ymax, zmax] in metres.
    bounds = models.JSONField()
    # As in `enrichment.results.Found`. The role is blank until the rules have run.
    role = models.CharField(max_length=64, blank=True)
    reason = models.JSONField(null=True)
    details = models.JSONField(default=dict)

    class Meta:
        ordering = ["model_id", "step_id"]
        constraints = [
            models.UniqueConstraint(fields=["model", "step_id"], name="one_element_per_step_id")
        ]

    def __str__(self) -> str:
        return f"#{self.step_id} {self.name}"
