from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.actions.core import jobs
from inspections.models import Job
from inspections.queries.exports import file_of
from inspections.queries.job_waiting import waiting_for
from inspections.serializers.structures import JobSerializer

from .base import BINARY, Resource
from .downloads import send_made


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

    @extend_schema(responses={(200, BINARY): bytes})
    @action(detail=True)
    def file(self, request: Request, pk: str) -> HttpResponseBase:
        """The report or export that a job has made. It is kept for a day."""
        job = self.get_object()
        path = file_of(self.user, job)
        assert job.result
        return send_made(request, path, job.result["name"])
