"""Whose each table's rows are."""

from django.db.models import Model

from inspections import models

#: The way from each table to its structure. A table that is listed nowhere cannot be read.
STRUCTURE_PATH: dict[type[Model], str] = {
    models.Structure: "",
    models.IfcModel: "structure__",
    models.Drawing: "structure__",
    models.SavedView: "structure__",
    models.Job: "structure__",
    models.Inspection: "structure__",
    models.Finding: "structure__",
    models.Observation: "inspection__structure__",
    models.Photo: "observation__inspection__structure__",
    models.DamageGroup: "inspection__structure__",
    models.Rating: "inspection__structure__",
    models.Review: "inspection__structure__",
    models.Comment: "inspection__structure__",
    models.Measure: "inspection__structure__",
    models.Work: "structure__",
    models.WorkStep: "work__structure__",
    models.Question: "inspection__structure__",
    models.Seal: "inspection__structure__",
    models.AgendaItem: "review__inspection__structure__",
    models.ActionItem: "review__inspection__structure__",
    models.Segment: "structure__",
    models.ListedElement: "structure__",
    models.Document: "structure__",
    models.Attachment: "structure__",
    models.Import: "structure__",
    models.ModelCheck: "job__structure__",
    models.Mesh: "structure__",
    models.InboxFile: "inspection__structure__",
    models.Scan: "inspection__structure__",
    models.Candidate: "scan__inspection__structure__",
    models.Condition: "structure__",
    models.Standing: "structure__",
    models.DamageCount: "structure__",
    models.Analysis: "inspection__structure__",
    models.Zone: "inspection__structure__",
}

#: Whoever has any role in their organisation may read these.
OF_ORGANISATION = (models.CatalogEntry, models.Campaign, models.RuleSet)

#: What a row may belong to, besides what lies on its way to the structure.
_OTHER_HOLDERS: dict[type[Model], tuple[str, ...]] = {
    models.Document: ("observation__inspection__",),
    models.Import: ("inspection__",),
    models.Attachment: ("inspection__",),
    models.ModelCheck: ("inspection__", "model__"),
}


def holders(table: type[Model]) -> list[str]:
    """The ways to what takes a row along into the bin."""
    path = STRUCTURE_PATH[table]
    inspection = path.removesuffix("structure__") if "inspection__" in path else ""
    return [way for way in (path, inspection, *_OTHER_HOLDERS.get(table, ())) if way]
