"""Read a scan, compare it with the model, slice an element, and revise the model by it."""

import json
import uuid
from pathlib import Path
from typing import Any

from django.conf import settings
from django.utils.translation import gettext as _

from inspections import storage
from inspections.actions.core.changes import locked
from inspections.actions.core.uploads import Received
from inspections.actions.scans import scans
from inspections.actions.scans.candidates import replace_candidates
from inspections.actions.structures import ifc_models
from inspections.child_process import Record, run_child
from inspections.errors import Conflict
from inspections.messages import BadInput, Message
from inspections.models import Job, Scan, ScanWork
from inspections.queries import scan_files
from inspections.queries.chunks import structure_chunks
from inspections.queries.imported_findings import imported_ids
from inspections.scans import LIMITS, READER_VERSION, UNITS
from inspections.serializers.scans import ScanSerializer

from .progress import Progress

_RESULT_FILES = ("deviation.npy", "change.npy", "unseen.bin", "relief.npz")


def _ask(
    progress: Progress, folder: Path, module: str = "scans.stored_child", **request: Any
) -> Record:
    (folder / "request.json").write_text(json.dumps(request, default=str), "utf-8")
    return next(
        iter(list(run_child(f"inspections.{module}", [folder], LIMITS, progress.pulse))), {}
    )


def _announce(
    progress: Progress, scan: Scan, hollows: list[Record] | None = None, **values: Any
) -> None:
    with locked(progress.job.created_by, scan.inspection, alters_record=False) as change:
        Scan.objects.filter(pk=scan.pk).update(**values)
        scan.refresh_from_db()
        if scan.removed:
            raise Conflict(_("The scan was removed."))
        change.emit("scan.updated", ScanSerializer(scan).data)
        if hollows is not None:
            replace_candidates(change, scan, hollows)


def run_comparison(progress: Progress) -> None:
    work = ScanWork.objects.get(job=progress.job)
    scan, unasked = work.scan, work.asked.get("unasked")
    try:
        if _is_worth_reading_again(scan, work.asked):
            superseded = scan.version
            _read(progress, scan, result=None, version="")
            _remove_results(superseded)
        cloud = _cloud(progress, scan)
        progress.fraction = 0.4
        if scan.inspection.ifc_models.filter(mesh__isnull=True).exists():
            _compare(
                progress,
                scan,
                cloud,
                {"pairs": [], "scale": False, "unit": ""} if unasked else work.asked,
            )
            return
        problem = _("This inspection has no model to lay the scan on.")
        if scan.inspection.ifc_models.exists():
            problem = _("A scan is compared with the solids of an IFC model, and a mesh has none.")
    except BadInput as error:
        problem = error.message.text(_)
        if not (unasked and scan.facts):
            with progress.writing():
                _announce(progress, scan, problem=problem)
            raise
    # It is read, which is all that an upload promises.
    with progress.finishing():
        _announce(progress, scan, problem=problem)


def _is_worth_reading_again(scan: Scan, asked: Record) -> bool:
    """Whether an earlier reader may have misread it, and nothing rests on the points it gave."""
    if not scan.facts or scan.facts.get("reader") == READER_VERSION:
        return False
    fitted_well = bool(scan.result and scan.result["fit"] == "good")
    return not (fitted_well or asked.get("pairs") or scan.candidates.exists())


def _cloud(progress: Progress, scan: Scan) -> Path:
    if found := scan_files.cloud_folder(scan):
        return found
    _read(progress, scan)
    return scan_files.required(scan_files.cloud_folder(scan))


def _read(progress: Progress, scan: Scan, **values: Any) -> None:
    with storage.scratch_folder() as folder:
        original = storage.path_of(storage.original_key(scan.checksum))
        facts = _ask(progress, folder, task="prepare", original=original)
        for name in scan_files.CLOUD_FILES:
            if (folder / name).exists():
                storage.keep(folder / name, scan_files.cloud_key(scan.checksum, facts, name))
    with progress.writing():
        _announce(progress, scan, facts=facts, **values)


def _compare(progress: Progress, scan: Scan, cloud: Path, asked: Record) -> None:
    models, options = list(scan.inspection.ifc_models.all()), scans.comparable(scan)
    earlier = (options.filter(pk=asked["earlier"] or 0) if "earlier" in asked else options).first()
    relief = earlier and scan_files.compared_file(earlier, "relief.npz")
    sources = [storage.path_of(storage.source_key(model.checksum)) for model in models]
    version, superseded = uuid.uuid4().hex, scan.version
    with storage.scratch_folder() as folder:
        found = _ask(
            progress,
            folder,
            task="compare",
            cloud=cloud,
            chunks=structure_chunks(model for model in models if model.mesh is None),
            sources=[one for one in sources if one.exists()],
            wishes={
                "pairs": asked["pairs"],
                "scale": asked["scale"],
                "unit_m": UNITS.get(asked["unit"]),
            },
            earlier=relief,
        )
        for name in _RESULT_FILES:
            if (folder / name).exists():
                storage.keep(folder / name, storage.scan_key(version, name))
        for number, hollow in enumerate(found["hollows"]):
            for name in ("lost", "cutter"):
                (file := Received.at(folder / f"{number}.{name}", "")).keep()
                hollow[name] = file.checksum
    result = {**found["summary"], "models": sorted(model.pk for model in models)}
    result["message"] = result["message"] and Message.of(result["message"]).sentence()
    values = {"asked": asked, "result": result, "version": version, "problem": ""}
    with progress.finishing():
        _announce(progress, scan, found["hollows"], earlier=earlier if relief else None, **values)
    _remove_results(superseded)


def _remove_results(version: str) -> None:
    for name in _RESULT_FILES if version else ():
        storage.remove(storage.scan_key(version, name))


def _about_element(progress: Progress, work: ScanWork, folder: Path, task: str) -> Record:
    scan = work.scan
    assert scan.result
    return _ask(
        progress,
        folder,
        task=task,
        cloud=_cloud(progress, scan),
        chunks=structure_chunks(scan.inspection.ifc_models.all()),
        transform=scan.result["transform"],
        **work.asked,
    )


def run_sections(progress: Progress) -> None:
    with storage.scratch_folder() as folder:
        result = _about_element(
            progress, ScanWork.objects.get(job=progress.job), folder, "sections"
        )
    with progress.finishing():
        Job.objects.filter(pk=progress.job.pk).update(result=result)


def run_revision(progress: Progress) -> None:
    work = ScanWork.objects.get(job=progress.job)
    inspection, element = work.scan.inspection, work.asked["element"]
    model = inspection.ifc_models.filter(current=True, elements__element__global_id=element).first()
    if model is None:
        raise Conflict(_("The inspection does not use the current model of this element."))
    with storage.scratch_folder() as folder:
        profile = _about_element(progress, work, folder, "profile")
        _ask(
            progress,
            folder,
            "exchange.ifc_out.revising",
            model=storage.path_of(storage.original_key(model.checksum)),
            limit=settings.MAX_MODEL_BYTES,
            imported=imported_ids(inspection.structure),
            element=element,
            **profile,
        )
        stem = Path(model.file_name).stem.removesuffix(" as built")[:200]
        (file := Received.at(folder / "revised.ifc", f"{stem} as built.ifc")).keep()
    with progress.finishing():
        made = ifc_models.add_model(progress.job.created_by, inspection.structure, file, model.pk)
        Job.objects.filter(pk=progress.job.pk).update(result={"model": made.pk, "job": made.job_id})
