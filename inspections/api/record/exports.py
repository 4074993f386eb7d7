"""Routes that end in a file's name."""

from collections.abc import Sequence

from django.http import HttpResponse
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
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

_FINDINGS = "findings"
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


@languages.english()
def _csv(inspections: Sequence[Inspection], name: object, wanted: str | None) -> HttpResponse:
    if wanted in (None, _FINDINGS):
        findings = tables.finding_rows(inspections)
        if wanted or len(findings) > 1 or not tables.rating_sheets(inspections):
            return send_bytes(csv_bytes(findings), f"{name}.csv")
    for sheet, form, rows in tables.rating_sheets(inspections):
        if wanted in (None, sheet):
            return send_bytes(csv_bytes(rows), f"{name} {form.label}.csv")
    raise NotFound


@languages.english()
def _xlsx(inspections: Sequence[Inspection], name: object) -> HttpResponse:
    sheets = {
        _("Findings"): tables.finding_rows(inspections),
        **tables.reading_sheets(inspections),
        **{form.label: rows for _name, form, rows in tables.rating_sheets(inspections)},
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
        """The inspection's findings or one rating sheet, as a table that can be imported again."""
        inspection = self.get_object()
        return _csv([inspection], inspection, self.query(TableQuery).get("sheet"))

    @_XLSX
    def export_xlsx(self, request: Request, pk: int) -> HttpResponse:
        """The inspection's findings, measures and rating sheets."""
        inspection = self.get_object()
        return _xlsx([inspection], inspection)


class StructureExports(Resource[Structure]):
    table = Structure

    @_CSV
    def export_csv(self, request: Request, pk: int) -> HttpResponse:
        """The findings or one rating sheet of all inspections, as a table to import again."""
        structure = self.get_object()
        return _csv(
            list(structure.inspections.all()), structure, self.query(TableQuery).get("sheet")
        )

    @_XLSX
    def export_xlsx(self, request: Request, pk: int) -> HttpResponse:
        """The findings, measures and rating sheets of all inspections."""
        structure = self.get_object()
        return _xlsx(list(structure.inspections.all()), structure)
