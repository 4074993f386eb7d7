"""Have a structure's models drawn, and drawn again when they change."""

from inspections.models import Job, JobStatus, Structure, User

from . import jobs

MODEL_VIEWS = "model_views"


def queue_drawing(user: User, structure: Structure) -> Job:
    """Hold the structure's lock. A job that has not begun will see the models as they then are."""
    waiting = Job.objects.filter(structure=structure, kind=MODEL_VIEWS, status=JobStatus.QUEUED)
    if job := waiting.first():
        return job
    job = Job.objects.create(structure=structure, kind=MODEL_VIEWS, created_by=user)
    jobs.enqueue(job)
    return job


def follow_models(user: User, structure: Structure) -> None:
    is_drawn = structure.drawings.filter(current=True).exclude(view="").exists()
    if is_drawn and structure.ifc_models.filter(current=True).exists():
        queue_drawing(user, structure)
