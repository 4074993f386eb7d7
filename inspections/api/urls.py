from typing import Any

from django.urls import path
from django.urls.conf import include
from drf_spectacular.views import SpectacularJSONAPIView, SpectacularSwaggerSplitView
from rest_framework.routers import SimpleRouter

from .accounts import mail, people, tokens
from .analysis import analyses, zones
from .approval import approval, closed_records
from .core import catalog, jobs, resumable_uploads
from .drawings import drawings, moving_marks, on_model
from .imports import history_imports, imports
from .media import attachments, documents, inbox, photo_layers, photos
from .rating import ratings
from .record import (
    bcf_export,
    coverage,
    exports,
    findings,
    groups,
    ifc_export,
    inspections,
    measures,
    shapes,
)
from .reviews import action_items, agenda, comments, guests, reviews
from .scans import scans
from .stock import campaigns, forecasts, inventory, plans, stock, work
from .structures import (
    drives,
    element_lists,
    element_roles,
    ifc_models,
    model_checks,
    saved_views,
    segments,
    structures,
)
from .trash import bin

router = SimpleRouter()
router.register("action-items", action_items.ActionItems, "action-item")
router.register("agenda-items", agenda.Items, "item")
router.register("attachments", attachments.Attachments, "attachment")
router.register("bin", bin.Bin, "bin")
router.register("campaigns", campaigns.Campaigns, "campaign")
router.register("catalog", catalog.Catalog, "catalog")
router.register("comments", comments.Comments, "comment")
router.register("documents", documents.Documents, "document")
router.register("findings", findings.Findings, "finding")
router.register("grants", people.Grants, "grant")
router.register("groups", groups.Groups, "group")
router.register("guest-links", guests.GuestLinks, "guest-link")
router.register("guests", guests.Guests, "guest")
router.register("imports", imports.Imports, "import")
router.register("inspections", inspections.Inspections, "inspection")
router.register("inventory-imports", inventory.InventoryImports, "inventory-import")
router.register("invitations", people.Invitations, "invitation")
router.register("jobs", jobs.Jobs, "job")
router.register("mail", mail.Outbox, "mail")
router.register("measures", measures.Measures, "measure")
router.register("models", ifc_models.Models, "model")
router.register("organisations", people.Organisations, "organisation")
router.register("photos", photos.Photos, "photo")
router.register("questions", approval.Questions, "question")
router.register("ratings", ratings.Ratings, "rating")
router.register("reviews", reviews.Reviews, "review")
router.register("schemes", ratings.Schemes, "scheme")
router.register("seals", approval.Seals, "seal")
router.register("segments", segments.Segments, "segment")
router.register("structures", structures.Structures, "structure")
router.register("todo", approval.Todo, "todo")
router.register("uploads", resumable_uploads.Uploads, "upload")
router.register("tokens", tokens.Tokens, "token")
router.register("users", people.Users, "user")
router.register("views", saved_views.Views, "view")
for part in (
    analyses,
    closed_records,
    history_imports,
    model_checks,
    inbox,
    photo_layers,
    element_roles,
    element_lists,
    coverage,
    scans,
    shapes,
    stock,
    zones,
    drawings,
    moving_marks,
    on_model,
    drives,
    forecasts,
    plans,
    work,
):
    router.registry.extend(part.router.registry)


def _methods(view: type, file_name: str) -> dict[str, Any]:
    """GET answers with a file. Where a job can make it, POST starts that."""
    name = file_name.replace(".", "_")
    return {"get": name} | ({"post": f"start_{name}"} if hasattr(view, f"start_{name}") else {})


_FILES = [
    path(
        f"v1/{folder}/<int:pk>/{name}",
        view.as_view(_methods(view, name)),
        name=f"{folder}-{name}",
    )
    for folder, view, names in (
        ("inspections", exports.InspectionExports, ("report.pdf", "export.csv", "export.xlsx")),
        ("inspections", bcf_export.BcfExport, ("export.bcf",)),
        ("inspections", ifc_export.InspectionIfc, ("export.ifc", "export.ifczip")),
        ("structures", ifc_export.StructureIfc, ("export.ifc", "export.ifczip")),
        ("structures", drives.Drives, ("drive.ifc",)),
        ("models", element_roles.EnrichedModels, ("enriched.ifc",)),
        ("reviews", reviews.Reviews, ("minutes.pdf",)),
        ("structures", exports.StructureExports, ("export.csv", "export.xlsx")),
    )
    for name in names
]

app_name = "api"
urlpatterns = [
    path("v1/", include(router.urls)),
    *_FILES,
    *plans.files,
    path("v1/schema/", SpectacularJSONAPIView.as_view(), name="schema"),
    path(
        "v1/docs/",
        SpectacularSwaggerSplitView.as_view(
            url_name="api:schema", template_name="inspections/api_docs.html"
        ),
        name="docs",
    ),
]
