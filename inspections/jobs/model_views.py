"""Draw a structure's current models from above, from below and from both sides."""

from pathlib import Path

from inspections import storage
from inspections.actions.core.uploads import Received
from inspections.actions.drawings import uploads
from inspections.actions.drawings.model_views import DrawnView, store_views
from inspections.drawings import model_views
from inspections.geometry.view_frames import VIEWS
from inspections.messages import BadInput, gettext_noop
from inspections.models import Job
from inspections.queries.chunks import files_to_draw, shown_chunks
from inspections.queries.model_directions import bridge_direction, drawn_direction

from .progress import Progress


def draw_views(progress: Progress) -> None:
    job = progress.job
    structure = job.structure
    assert structure
    shown = shown_chunks(structure.ifc_models.filter(current=True))
    chunks = [path for chunk in shown for path in files_to_draw(chunk, most_tiles=64)]
    if not chunks:
        raise BadInput(gettext_noop("This structure has no model to draw."))
    views = []
    with storage.scratch_folder() as folder:
        along, former = bridge_direction(structure), drawn_direction(structure)
        for view in model_views.draw(chunks, along, former, folder, progress.pulse):
            file = Received.at(Path(view["file"]), Path(view["file"]).name)
            file.keep()
            views.append(DrawnView(file, uploads.store_pages(file.checksum)[0], view["frame"]))
            progress.fraction = 0.98 * len(views) / len(VIEWS)
    with progress.finishing():
        drawings = store_views(job.created_by, structure, views)
        Job.objects.filter(pk=job.pk).update(result={"drawings": [row.pk for row in drawings]})
