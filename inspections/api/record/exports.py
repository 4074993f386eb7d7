"""Routes that end in a file's name."""

from django.http import HttpResponseBase
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from inspections import languages
from inspections.api.core.base import LanguageQuery, Resource
from inspections.api.core.downloads import send_download, start_download, starts_download
from inspections.api.core.files import MEDIA_TYPES
from inspections.models import Inspection, Structure
from inspections.reports import downloads
from inspections.serializers.fields import Id

_XLSX = extend_schema(responses={(200, MEDIA_TYPES["xlsx"]): bytes})


class ReportQuery(LanguageQuery):
    revision = Id(required=False, help_text="An approved revision. By default, the present one.")


class TableQuery(serializers.Serializer):
    sheet = serializers.CharField(
        max_length=32,
        required=False,
        help_text="`findings`, or the name of a rating sheet. By default the findings or, if "
        "there are none, the first sheet that is filled in.",
    )


_CSV = extend_schema(parameters=[TableQuery], responses={(200, "text/csv"): bytes})


class InspectionExports(Resource[Inspection]):
    table = Inspection

    @extend_schema(parameters=[ReportQuery], responses={(200, "application/pdf"): bytes})
    def report_pdf(self, request: Request, pk: int) -> HttpResponseBase:
        """The report. Unless the inspection is approved, each page is marked as a draft."""
        return send_download(request, self._report())

    @starts_download(ReportQuery)
    def start_report_pdf(self, request: Request, pk: int) -> Response:
        return start_download(self._report())

    def _report(self) -> downloads.Report:
        inspection = self.get_object()
        options = {"language": languages.current(), **self.query(ReportQuery)}
        return downloads.Report(self.user, inspection, options)

    @_CSV
    def export_csv(self, request: Request, pk: int) -> HttpResponseBase:
        """The inspection's findings or one rating sheet, as a table that can be imported again."""
        return send_download(
            request, downloads.Csv(self.user, self.get_object(), self.query(TableQuery))
        )

    @starts_download(TableQuery)
    def start_export_csv(self, request: Request, pk: int) -> Response:
        return start_download(downloads.Csv(self.user, self.get_object(), self.query(TableQuery)))

    @_XLSX
    def export_xlsx(self, request: Request, pk: int) -> HttpResponseBase:
        """The inspection's findings, measures and rating sheets."""
        return send_download(request, downloads.Workbook(self.user, self.get_object(), {}))

    @starts_download()
    def start_export_xlsx(self, request: Request, pk: int) -> Response:
        return start_download(downloads.Workbook(self.user, self.get_object(), {}))


class StructureExports(Resource[Structure]):
    table = Structure

    @_CSV
    def export_csv(self, request: Request, pk: int) -> HttpResponseBase:
        """The findings or one rating sheet of all inspections, as a table to import again."""
        return send_download(
            request, downloads.Csv(self.user, self.get_object(), self.query(TableQuery))
        )

    @starts_download(TableQuery)
    def start_export_csv(self, request: Request, pk: int) -> Response:
        return start_download(downloads.Csv(self.user, self.get_object(), self.query(TableQuery)))

    @_XLSX
    def export_xlsx(self, request: Request, pk: int) -> HttpResponseBase:
        """The findings, measures and rating sheets of all inspections."""
        return send_download(request, downloads.Workbook(self.user, self.get_object(), {}))

    @starts_download()
    def start_export_xlsx(self, request: Request, pk: int) -> Response:
        return start_download(downloads.Workbook(self.user, self.get_object(), {}))
