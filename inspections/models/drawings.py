import math

from django.db import models

from inspections.drawings.pages import Page, levels_of

from .bin import BinMarks
from .global_ids import global_id_field


class Drawing(BinMarks):
    """One page of a plan. Its picture never changes: a new revision is a new row.

    Every place on it is (u, v), in fractions of the whole, unturned page from its top left.
    The default manager also has those in the bin, since a mark may come to lie on one: a finding
    is restored, or a phone sends its queue.
    """

    structure = models.ForeignKey("Structure", models.PROTECT, related_name="drawings")
    global_id = global_id_field()
    name = models.CharField(max_length=200)
    file_name = models.CharField(max_length=255)
    checksum = models.CharField(max_length=64)
    size = models.BigIntegerField()
    page = models.PositiveIntegerField(default=1)
    width = models.PositiveIntegerField()
    height = models.PositiveIntegerField()
    # See `drawings.pages.Page`.
    recipe = models.JSONField(default=dict)
    # Clockwise, in degrees. This and the crop only change how it shows.
    rotation = models.PositiveSmallIntegerField(default=0)
    # [u0, v0, u1, v1]
    crop = models.JSONField(null=True)
    # {points: [[u, v], [u, v]], length_m}
    scale = models.JSONField(null=True)
    # Of `view_frames.VIEWS`, if we have drawn it from the model.
    view = models.CharField(max_length=16, blank=True, default="")
    # Where it lies in the model: a `view_frames.StoredFrame` for each view that it shows.
    frames = models.JSONField(default=list)
    revision = models.PositiveIntegerField(default=1)
    replaces = models.ForeignKey("self", models.SET_NULL, null=True, related_name="+")
    # It is neither replaced nor in the bin.
    current = models.BooleanField(default=True)
    added_by = models.ForeignKey("User", models.PROTECT, related_name="+")
    added_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.name

    @property
    def levels(self) -> int:
        return levels_of(self.width, self.height)

    @property
    def metres_per_pixel(self) -> float | None:
        if not self.scale:
            return None
        (u0, v0), (u1, v1) = self.scale["points"]
        return self.scale["length_m"] / math.hypot((u1 - u0) * self.width, (v1 - v0) * self.height)

    @property
    def source_page(self) -> Page:
        return Page(self.page, self.width, self.height, self.recipe)


class DrawingUpload(models.Model):
    """A file that a job is to make drawings of. The row goes when that job has ended."""

    structure = models.ForeignKey("Structure", models.CASCADE, related_name="+")
    job = models.OneToOneField("Job", models.CASCADE, related_name="+")
    file_name = models.CharField(max_length=255)
    checksum = models.CharField(max_length=64)
    size = models.BigIntegerField()
    page_count = models.PositiveIntegerField()
    # Null for all pages.
    page = models.PositiveIntegerField(null=True)
    replaces = models.ForeignKey(Drawing, models.CASCADE, null=True, related_name="+")

    class Meta:
        ordering = ["id"]

    def __str__(self) -> str:
        return self.file_name
