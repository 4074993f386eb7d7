"""Warn of a BCF file that seems to be of another bridge."""

from collections.abc import Sequence

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from inspections.actions.imports.visits import ImportReport
from inspections.exchange.bcf.topics import Contents
from inspections.exchange.bcf.viewpoint_targets import Aim
from inspections.models import Structure
from inspections.text_normalisation import fold

from .arrivals import Arrival


def warn_of_another_bridge(
    structure: Structure,
    contents: Contents,
    arrivals: Sequence[Arrival],
    projects: set[str],
    report: ImportReport,
) -> None:
    """Judge by the elements that it names, else by its cameras and its header, else by its name.

    `projects` has the GlobalId of each model's IfcProject. Call it after the topics are written.
    """
    if not arrivals or not all(arrival.new for arrival in arrivals):
        return  # The structure had some of its topics.
    named = contents.named_elements
    drawn = set(structure.elements.exclude(in_models=None).values_list("global_id", flat=True))
    cameras = [aim for arrival in arrivals for view, aim in arrival.views if view.camera]
    listed = set(structure.listed_elements.values_list("element__global_id", flat=True))
    if named & (drawn | listed | arrivals[0].containers.keys()):
        return
    if named and drawn:
        text = ngettext(
            "The file names %(count)d element, which this structure's models lack. It may be of "
            "another bridge.",
            "The file names %(count)d elements, and this structure's models have none of them. It "
            "may be of another bridge.",
            len(named),
        )
        report.warn(text % {"count": len(named)})
    elif drawn and _mostly_miss(cameras):
        report.warn(_("The file's views look past the model. It may be of another bridge."))
    elif projects and contents.projects and projects.isdisjoint(contents.projects):
        report.warn(_("The file was made for a model of another IFC project."))
    elif _is_ours_by_another_name(structure, contents, arrivals):
        text = _("The file is of “%(theirs)s”, and this is “%(ours)s”.")
        report.warn(text % {"theirs": contents.name, "ours": structure.name})


def _mostly_miss(cameras: list[Aim]) -> bool:
    """A camera may well look between the piers, and another bridge's may hit them by chance."""
    are_far_off = bool(cameras) and all(aim.astray for aim in cameras)
    hits = sum(bool(aim.in_the_middle) for aim in cameras)
    look_past_it = len(cameras) > 2 and 4 * hits < len(cameras)
    return are_far_off or look_past_it


def _is_ours_by_another_name(
    structure: Structure, contents: Contents, arrivals: Sequence[Arrival]
) -> bool:
    """An empty structure is made for the import, and may be called anything."""
    is_ours = contents.name and any(arrival.said.is_ours for arrival in arrivals)
    had_findings = structure.findings.count() > len(arrivals)
    return bool(is_ours and had_findings and fold(contents.name) != fold(structure.name))
