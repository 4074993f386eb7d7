"""Routes that end in a file's name."""

from collections.abc import Sequence

from django.http import HttpResponse
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request

from inspections import languages
from inspections.api.core.base import LanguageQuery, Resource
from inspections.api.core.files import MEDIA_TYPES, send_bytes
from inspections.errors import NotFound
from inspections.exchange.writing import csv_bytes, workbook_bytes
from inspections.models import Inspection, Structure
from inspections.queries.seals import seal_of
from inspections.reports import pdf, tables
from inspections.serializers.fields import Id

_CSV = extend_schema(responses={(200, "text/csv"): bytes})
_XLSX = extend_schema(responses={(200, MEDIA_TYPES["xlsx"]): bytes})


class ReportQuery(LanguageQuery):
    revision = Id(required=False, help_text="An approved revision. By default, the present one.")


@languages.english()
def _csv(inspections: Sequence[Inspection], name: object) -> HttpResponse:
    return send_bytes(csv_bytes(tables.finding_rows(inspections)), f"{name}.csv")


@languages.english()
def _xlsx(inspections: Sequence[Inspection], name: object) -> HttpResponse:
    sheets = {
        _("Findings"): tables.finding_rows(inspections),
        _("Measures"): tables.measure_rows(inspections),
        _("Quantities"): tables.quantity_rows(inspections),
    }
    return send_bytes(workbook_bytes(sheets), f"{name}.xlsx")


class InspectionExports(Resource[Inspection]):
    table = Inspection

    @extend_schema(parameters=[ReportQuery], responses={(200, "application/pdf"): bytes})
    def report_pdf(self, request: Request, pk: int) -> HttpResponse:
        """The report. Unless the inspection is approved, each page is marked as a draft."""
        inspection, revision = self.get_object(), self.query(ReportQuery).get("revision")
        sealed = seal_of(inspection)
        if revision is not None and not (
            sealed := inspection.seals.filter(revision=revision).first()
        ):
            raise NotFound
        with self.queried_language():
            return send_bytes(pdf.report(inspection, sealed), f"{inspection}.pdf")

    @_CSV
    def export_csv(self, request: Request, pk: int) -> HttpResponse:
        """The inspection's findings, as a table that can be imported again."""
        inspection = self.get_object()
        return _csv([inspection], inspection)

    @_XLSX
    def export_xlsx(self, request: Request, pk: int) -> HttpResponse:
        """The inspection's findings and measures."""
        inspection = self.get_object()
        return _xlsx([inspection], inspection)


class StructureExports(Resource[Structure]):
    table = Structure

    @_CSV
    def export_csv(self, request: Request, pk: int) -> HttpResponse:
        """The findings of all inspections, as a table that can be imported again."""
        structure = self.get_object()
        return _csv(list(structure.inspections.all()), structure)

    @_XLSX
    def export_xlsx(self, request: Request, pk: int) -> HttpResponse:
        """The findings and measures of all inspections."""
        structure = self.get_object()
        return _xlsx(list(structure.inspections.all()), structure)
