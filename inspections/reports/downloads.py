"""Each kind of report and export: how long it would take, and how it is made.

A request and a job make it in the same way, from its subject and its options.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, ClassVar, Generic, TypeVar

from django.db.models import Model, QuerySet, Sum
from django.utils import translation
from django.utils.translation import gettext as _

from inspections import access, languages
from inspections.errors import NotFound
from inspections.exchange.writing import Rows, csv_bytes, workbook_bytes
from inspections.models import (
    Export,
    IfcModel,
    Inspection,
    Observation,
    Photo,
    Review,
    Seal,
    Structure,
    User,
)
from inspections.queries.minutes import minutes_of
from inspections.queries.seals import seal_of
from inspections.queries.stock import filters

from . import bcf, enriched, ifc, minutes, pdf, stock, tables
from .export_cache import kept_file
from .progress import OnProgress, unwatched

Subject = TypeVar("Subject")

#: What is expected to take longer is made as a job, and apart from what is quick.
LARGE_SECONDS = 2.0
#: Roughly what one of each costs. Only the order of magnitude matters.
_PRINTED_FINDING, _PHOTO, _DRAWN_FINDING, _TOPIC = 0.002, 0.02, 0.25, 0.1
_ROW, _STOCK_ROW, _MODEL_BYTE = 0.001, 0.0002, 1e-7


@dataclass(frozen=True)
class File:
    path: Path
    name: str


@dataclass(frozen=True)
class Download(ABC, Generic[Subject]):
    """A file as someone has asked for it. The options are JSON, as a job keeps them."""

    user: User
    subject: Subject
    options: dict[str, Any]
    #: Names it in `Export` rows, so it must never change.
    kind: ClassVar[str]

    def is_large(self) -> bool:
        with self._language():
            return self._seconds() > LARGE_SECONDS

    def make(self, on_progress: OnProgress = unwatched) -> File:
        with self._language():
            return self._make(on_progress)

    @abstractmethod
    def _seconds(self) -> float:
        """Estimate the time that making it takes, from a few counts."""

    @abstractmethod
    def _make(self, on_progress: OnProgress) -> File: ...

    @contextmanager
    def _language(self) -> Iterator[None]:
        with translation.override(self.options.get("language", languages.current())):
            yield


class Report(Download[Inspection]):
    kind = "report"

    def _seal(self) -> Seal | None:
        if (revision := self.options.get("revision")) is None:
            return seal_of(self.subject)
        if not (sealed := self.subject.seals.filter(revision=revision).first()):
            raise NotFound
        return sealed

    def _seconds(self) -> float:
        if (sealed := self._seal()) and pdf.is_made(sealed):
            return 0
        own, earlier = _observations([self.subject]), _observations(self.subject.earlier())
        return (
            _PRINTED_FINDING * own.count()
            + _ROW * earlier.count()
            + _PHOTO * (_photo_count(own) + own.exclude(on_drawings=[]).count())
            + _model_seconds(self.subject.ifc_models.all()) / 2
        )

    def _make(self, on_progress: OnProgress) -> File:
        return File(pdf.report_file(self.subject, self._seal(), on_progress), f"{self.subject}.pdf")


class Minutes(Download[Review]):
    kind = "minutes"

    def _seconds(self) -> float:
        review = self.subject
        findings = 0 if review.closed_at else _observations([review.inspection]).count()
        return 2 * _PHOTO * len(review.agenda) + _ROW * (review.comments.count() + findings)

    def _make(self, on_progress: OnProgress) -> File:
        inspection = self.subject.inspection
        content = minutes.Wording(minutes_of(self.subject)).content()
        path = minutes.pdf_file(content, inspection.structure_id, on_progress)
        return File(path, f"{content['title']}, {inspection}.pdf")


class _OfInspections(Download[Inspection | Structure]):
    """Of one inspection, or of all that a structure has."""

    @property
    def _structure(self) -> Structure:
        return self.subject if isinstance(self.subject, Structure) else self.subject.structure

    def _inspections(self) -> list[Inspection]:
        """List them from the earliest to the latest."""
        if isinstance(self.subject, Inspection):
            return [self.subject]
        return list(self.subject.inspections.order_by("date", "id"))


class _Table(_OfInspections):
    def _seconds(self) -> float:
        return _ROW * _observations(self._inspections()).count()

    def _inspections(self) -> list[Inspection]:
        """List the latest first, so that the columns of its scheme lead."""
        return super()._inspections()[::-1]


class Csv(_Table):
    kind = "csv"

    @languages.english()
    def _make(self, on_progress: OnProgress) -> File:
        name, rows = self._sheet()
        path = _written(self._structure.pk, csv_bytes, rows, on_progress)
        return File(path, f"{name}.csv")

    def _sheet(self) -> tuple[str, Rows]:
        inspections, wanted = self._inspections(), self.options.get("sheet")
        sheets = [] if wanted == "findings" else tables.rating_sheets(inspections)
        if wanted in (None, "findings"):
            findings = tables.finding_rows(inspections)
            if len(findings) > 1 or not sheets:
                return str(self.subject), findings
        for name, form, rows in sheets:
            if wanted in (None, name):
                return f"{self.subject} {form.label}", rows
        raise NotFound


class Workbook(_Table):
    kind = "xlsx"

    @languages.english()
    def _make(self, on_progress: OnProgress) -> File:
        inspections = self._inspections()
        sheets = {
            _("Findings"): tables.finding_rows(inspections),
            **tables.reading_sheets(inspections),
            **{form.label: rows for _name, form, rows in tables.rating_sheets(inspections)},
        }
        path = _written(self._structure.pk, workbook_bytes, sheets, on_progress)
        return File(path, f"{self.subject}.xlsx")


class Ifc(_OfInspections):
    kind = "ifc"

    def _seconds(self) -> float:
        inspections = self._inspections()
        rows = _observations(inspections)
        drawn = rows.filter(quantities__isnull=False).values("finding").distinct()
        last = inspections[-1].ifc_models.all() if inspections else None
        models = self._structure.ifc_models.filter(current=True) if last is None else last
        return (
            _PRINTED_FINDING * rows.count()
            + _DRAWN_FINDING * drawn.count()
            + (_PHOTO * _photo_count(rows) if self.options["zipped"] else 0)
            + _model_seconds(models)
        )

    def _make(self, on_progress: OnProgress) -> File:
        way, zipped = self.options["geometry"], self.options["zipped"]
        model = self.options.get("model")
        wanted = ifc.Wanted(self._structure, self._inspections(), way, zipped, model)
        name = f"{self.subject}{'' if way == ifc.WAYS[0] else f', {way}'}.ifc{'zip' * zipped}"
        return File(ifc.export(wanted, on_progress), name)


class Bcf(Download[Inspection]):
    kind = "bcf"

    def _seconds(self) -> float:
        rows = _observations([self.subject])
        pictures = rows.count() + _photo_count(rows)
        return _TOPIC * pictures + _model_seconds(self.subject.ifc_models.all()) / 2

    def _make(self, on_progress: OnProgress) -> File:
        path = bcf.export(self.subject, self.options["version"], on_progress)
        return File(path, f"{self.subject}.bcf")


class EnrichedModel(Download[IfcModel]):
    kind = "enriched"

    def _seconds(self) -> float:
        return 2 * _MODEL_BYTE * self.subject.size

    def _make(self, on_progress: OnProgress) -> File:
        path = enriched.export(self.subject, self.options["form"], on_progress)
        return File(path, f"{Path(self.subject.file_name).stem}, enriched.ifc")


class Stock(Download[None]):
    """The structures that the user may see, and that pass the filter in the options."""

    kind = "stock"

    def _seconds(self) -> float:
        return _STOCK_ROW * filters.structures(self.user, self.options).count()

    def _make(self, on_progress: OnProgress) -> File:
        structures, ending = filters.structures(self.user, self.options), self.options["file"]
        if ending == "xml":
            text = stock.element_xml(structures).decode()
            return File(_written(None, str.encode, text, on_progress), "elements.xml")
        rows = stock.table(structures)
        if ending == "csv":
            return File(_written(None, csv_bytes, rows, on_progress), "structures.csv")
        path = _written(None, workbook_bytes, {"Structures": rows}, on_progress)
        return File(path, "structures.xlsx")


_KINDS: Sequence[type[Download[Any]]] = (
    Report,
    Minutes,
    Csv,
    Workbook,
    Ifc,
    Bcf,
    EnrichedModel,
    Stock,
)


def asked_by(export: Export) -> Download[Any]:
    """Return what a job is to make. Whoever started it must still see its subject."""
    user, subject = export.job.created_by, export.subject
    (kind,) = (kind for kind in _KINDS if kind.kind == export.kind)
    shown: Model | None = subject and access.get(user, type(subject), subject.pk)
    return kind(user, shown, export.options)


def _written(
    structure: int | None, write: Callable[[Any], bytes], content: object, on_progress: OnProgress
) -> Path:
    def make(folder: Path) -> Path:
        (folder / "file").write_bytes(write(content))
        return folder / "file"

    on_progress(0.5)
    return kept_file(structure, [write.__name__, content], make, lambda: on_progress(0.5))


def _observations(
    inspections: Sequence[Inspection] | QuerySet[Inspection],
) -> QuerySet[Observation]:
    return Observation.objects.filter(inspection__in=inspections, removed=False).order_by()


def _photo_count(observations: QuerySet[Observation]) -> int:
    return Photo.objects.filter(observation__in=observations, removed=False).count()


def _model_seconds(models: QuerySet[IfcModel]) -> float:
    return _MODEL_BYTE * (models.aggregate(size=Sum("size"))["size"] or 0)
