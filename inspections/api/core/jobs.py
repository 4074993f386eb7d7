from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.actions.core import jobs
from inspections.models import Job
from inspections.queries.job_waiting import waiting_for
from inspections.serializers.structures import JobSerializer

from .base import Resource


class Jobs(Resource[Job]):
    table = Job
    serializer_class = JobSerializer

    def retrieve(self, request: Request, pk: str) -> Response:
        """How far a job has come, or what it waits for."""
        job = self.get_object()
        if wait := waiting_for(self.user, job):
            job.waiting_for = wait  # type: ignore[attr-defined]
        return self.one(job)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def cancel(self, request: Request, pk: str) -> Response:
        """Stop a job, and drop what it has made so far."""
        return self.one(jobs.cancel_job(self.user, self.get_object()))
