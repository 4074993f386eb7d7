"""Keep released modules importable under their old paths, and their names in them.

An old path gives the very module that now does its job. Our own code uses the new paths only.
"""

import importlib
import importlib.util
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

#: From the released path to the present one, both within `inspections`. An entry with a colon is
#: for one name, which has been renamed or has not gone along with the rest of its module.
MOVED = {
    "actions.accounts": "actions.accounts.accounts",
    "actions.action_items": "actions.reviews.action_items",
    "actions.agenda": "actions.reviews.agenda",
    "actions.agenda_order": "queries.agenda_order",
    "actions.analyses": "actions.analysis.analyses",
    "actions.analyses:outdated_in": "queries.analysis_input:outdated_in",
    "actions.approval": "actions.approval.approval",
    "actions.assessment": "queries.assessment",
    "actions.assumptions": "actions.stock.assumptions",
    "actions.bin": "actions.trash.bin",
    "actions.binning": "actions.trash.soft_delete",
    "actions.campaigns": "actions.stock.campaigns",
    "actions.candidates": "actions.scans.candidates",
    "actions.carrying": "actions.core.carry_forward",
    "actions.catalog": "actions.core.catalog",
    "actions.changes": "actions.core.changes",
    "actions.checks": "actions.structures.model_checks",
    "actions.chunks": "queries.chunks",
    "actions.comments": "actions.reviews.comments",
    "actions.comparison": "queries.comparison",
    "actions.conditions": "actions.stock.conditions",
    "actions.detail_levels": "queries.detail_levels",
    "actions.documents": "actions.media.documents",
    "actions.drives": "actions.structures.drives",
    "actions.duplicates": "queries.duplicates",
    "actions.findings": "actions.record.findings",
    "actions.generating": "actions.structures.generated_models",
    "actions.group_proposals": "queries.group_proposals",
    "actions.grouping": "actions.core.group_events",
    "actions.groups": "actions.record.groups",
    "actions.groups:group_label": "serializers.groups:group_label",
    "actions.guests": "actions.reviews.guests",
    "actions.identities": "actions.accounts.identities",
    "actions.ifc_models": "actions.structures.ifc_models",
    "actions.import_attachments": "actions.imports.attachments",
    "actions.import_damage": "actions.imports.ifc.damage",
    "actions.import_findings": "actions.imports.tables.findings",
    "actions.import_fitting": "actions.imports.ifc.fitting",
    "actions.import_groups": "actions.imports.tables.groups",
    "actions.import_models": "actions.imports.ifc.model_exclusions",
    "actions.import_models:KEY_PREFIX": "queries.imported_findings:KEY_PREFIX",
    "actions.import_models:imported_ids": "queries.imported_findings:imported_ids",
    "actions.import_topic_talk": "actions.imports.bcf.discussion",
    "actions.import_topics": "actions.imports.bcf.topics",
    "actions.import_visits": "actions.imports.visits",
    "actions.imports": "actions.imports.imports",
    "actions.inbox": "actions.media.inbox",
    "actions.inbox_advice": "queries.inbox_advice",
    "actions.indicators": "queries.indicators",
    "actions.indicators:set_probabilities": "actions.analysis.probabilities:set_probabilities",
    "actions.inspections": "actions.record.inspections",
    "actions.inventory": "actions.stock.inventory",
    "actions.inventory:Taking": "actions.stock.inventory_taking:Taking",
    "actions.inventory:lock_organisation": "actions.structures.inventory_ids:lock_organisation",
    "actions.inventory:take_back": "actions.stock.inventory_undoing:take_back",
    "actions.jobs": "actions.core.jobs",
    "actions.leaving": "actions.accounts.account_removal",
    "actions.links": "actions.accounts.one_time_links",
    "actions.maps": "actions.stock.maps",
    "actions.measures": "actions.record.measures",
    "actions.media": "actions.media.media_files",
    "actions.meeting": "actions.reviews.review_changes",
    "actions.members": "queries.analysis_input",
    "actions.minutes": "queries.minutes",
    "actions.notices": "actions.core.notifications",
    "actions.observations": "actions.core.observations",
    "actions.observations:Describer": "actions.core.observations:ObservationUpdater",
    "actions.observations:contents": "actions.core.observations:field_values",
    "actions.people": "actions.accounts.people",
    "actions.photo_layers": "actions.media.photo_layers",
    "actions.photo_pictures": "queries.derived_photos",
    "actions.photos": "actions.media.photos",
    "actions.places": "queries.places",
    "actions.plans": "actions.stock.plans",
    "actions.portable": "queries.native_export",
    "actions.questions": "actions.approval.questions",
    "actions.ratings": "actions.rating.ratings",
    "actions.restore_files": "actions.imports.native.files",
    "actions.restore_inspection": "actions.imports.native.inspection",
    "actions.restore_links": "actions.imports.native.references",
    "actions.restore_record": "actions.imports.native.record",
    "actions.resumable": "actions.media.resumable_uploads",
    "actions.resumable_use": "actions.media.finished_uploads",
    "actions.reviews": "actions.reviews.reviews",
    "actions.revised": "actions.core.revisable_rows",
    "actions.revisions": "actions.structures.model_revisions",
    "actions.roles": "actions.structures.element_roles",
    "actions.scan_files": "queries.scan_files",
    "actions.scans": "actions.scans.scans",
    "actions.seals": "queries.seals",
    "actions.seals:seal": "actions.approval.seals:seal",
    "actions.segments": "actions.structures.segments",
    "actions.sessions": "actions.accounts.sessions",
    "actions.shapes": "actions.record.shapes",
    "actions.shapes_damage": "queries.damage_geometry",
    "actions.shapes_work": "queries.shape_requests",
    "actions.sheets": "actions.rating.sheets",
    "actions.structures": "actions.structures.structures",
    "actions.timeline": "queries.timeline",
    "actions.todo": "queries.todo",
    "actions.tokens": "actions.accounts.tokens",
    "actions.topic_names": "queries.bcf_identifiers",
    "actions.two_factor": "actions.accounts.two_factor",
    "actions.uploads": "actions.core.uploads",
    "actions.views": "actions.structures.saved_views",
    "actions.votes": "actions.reviews.votes",
    "actions.work": "actions.stock.work",
    "actions.work_following": "actions.stock.work_sync",
    "actions.work_steps": "actions.stock.work_steps",
    "actions.zones": "actions.analysis.zones",
    "actions.zones:carry_zones": "actions.core.carry_forward:carry_zones",
    "api.action_items": "api.reviews.action_items",
    "api.agenda": "api.reviews.agenda",
    "api.analyses": "api.analysis.analyses",
    "api.approval": "api.approval.approval",
    "api.authentication": "api.core.authentication",
    "api.base": "api.core.base",
    "api.bcf": "api.record.bcf_export",
    "api.bin": "api.trash.bin",
    "api.body_limit": "middleware.body_limit",
    "api.campaigns": "api.stock.campaigns",
    "api.catalog": "api.core.catalog",
    "api.checks": "api.structures.model_checks",
    "api.comments": "api.reviews.comments",
    "api.conventions": "api.core.conventions",
    "api.documents": "api.media.documents",
    "api.drives": "api.structures.drives",
    "api.errors": "api.core.errors",
    "api.errors:refusal_body": "middleware.error_bodies:refusal_body",
    "api.exports": "api.record.exports",
    "api.files": "api.core.files",
    "api.findings": "api.record.findings",
    "api.forecasts": "api.stock.forecasts",
    "api.groups": "api.record.groups",
    "api.guests": "api.reviews.guests",
    "api.ifc_export": "api.record.ifc_export",
    "api.ifc_models": "api.structures.ifc_models",
    "api.imports": "api.imports.imports",
    "api.inbox": "api.media.inbox",
    "api.inspections": "api.record.inspections",
    "api.inventory": "api.stock.inventory",
    "api.jobs": "api.core.jobs",
    "api.loopback": "middleware.loopback",
    "api.measures": "api.record.measures",
    "api.media": "api.media.media_files",
    "api.people": "api.accounts.people",
    "api.photo_layers": "api.media.photo_layers",
    "api.photos": "api.media.photos",
    "api.plans": "api.stock.plans",
    "api.ratings": "api.rating.ratings",
    "api.resumable": "api.core.resumable_uploads",
    "api.reviews": "api.reviews.reviews",
    "api.roles": "api.structures.element_roles",
    "api.scans": "api.scans.scans",
    "api.screening": "api.core.input_checks",
    "api.segments": "api.structures.segments",
    "api.shapes": "api.record.shapes",
    "api.stock": "api.stock.stock",
    "api.structures": "api.structures.structures",
    "api.tokens": "api.accounts.tokens",
    "api.views": "api.structures.saved_views",
    "api.work": "api.stock.work",
    "api.zones": "api.analysis.zones",
    "child": "child_process",
    "enrichment.bridges.finding": "enrichment.bridges.role_search",
    "enrichment.tunnels.finding": "enrichment.tunnels.role_search",
    "exchange.bcf.aiming": "exchange.bcf.viewpoint_targets",
    "exchange.bcf.found": "exchange.bcf.reading_child",
    "exchange.bcf.looks": "exchange.bcf.view_conversion",
    "exchange.bcf.shots": "exchange.bcf.snapshot_requests",
    "exchange.bcf.stamps": "exchange.bcf.description_block",
    "exchange.ifc_in.own": "exchange.ifc_in.native",
    "exchange.ifc_in.ties": "exchange.ifc_in.relations",
    "exchange.ifc_out.forms": "exchange.ifc_out.geometry",
    "exchange.ifc_out.restating": "exchange.ifc_out.schema_conversion",
    "exchange.parts": "exchange.upload_kinds",
    "exchange.portable": "exchange.native_format",
    "geometry.sights": "geometry.camera_placement",
    "ifc.ours": "ifc.exported_records",
    "imaging.likeness": "imaging.perceptual_hash",
    "jobs.analysing": "jobs.analyses",
    "jobs.checking": "jobs.model_checks",
    "jobs.enriching": "jobs.element_roles",
    "jobs.import_own": "jobs.import_native",
    "jobs.importing": "jobs.imports",
    "jobs.scanning": "jobs.scans",
    "keeping.archive": "backup.archive",
    "keeping.backup": "backup.create",
    "keeping.moment": "backup.consistent_read",
    "keeping.named_files": "backup.referenced_files",
    "keeping.restore": "backup.restore",
    "keeping.rows": "backup.rows",
    "keeping.schema": "backup.schema",
    "keeping.sealed_rows": "backup.sealed_rows",
    "keeping.verifying": "backup.verify",
    "listing.forecasts": "queries.stock.forecasts",
    "listing.lists": "queries.lists",
    "listing.plans": "queries.stock.plans",
    "listing.refresh": "search.refresh",
    "listing.rows": "search.pagination",
    "listing.schema": "search.schema",
    "listing.search": "search.text_index",
    "listing.tables": "search.tables",
    "listing.work": "queries.stock.work",
    "models.views": "models.saved_views",
    "pages.account": "pages.accounts.account",
    "pages.bin": "pages.trash.bin",
    "pages.campaigns": "pages.stock.campaigns",
    "pages.catalog": "pages.record.catalog",
    "pages.context": "pages.core.context",
    "pages.entering": "pages.accounts.complete_sign_in",
    "pages.errors": "middleware.error_pages",
    "pages.field": "pages.record.field",
    "pages.forecasts": "pages.stock.forecasts",
    "pages.forms": "pages.core.forms",
    "pages.guests": "middleware.guests",
    "pages.health": "pages.core.health",
    "pages.home": "pages.structures.home",
    "pages.installing": "pages.core.web_app",
    "pages.inventory": "pages.stock.inventory",
    "pages.language": "pages.core.language",
    "pages.language:LanguageMiddleware": "middleware.language:LanguageMiddleware",
    "pages.monitoring": "middleware.monitoring",
    "pages.monitoring:metrics": "pages.core.metrics:metrics",
    "pages.people": "pages.accounts.people",
    "pages.plans": "pages.stock.plans",
    "pages.reviews": "pages.reviews.reviews",
    "pages.sign_in": "pages.accounts.sign_in",
    "pages.single_sign_on": "pages.accounts.single_sign_on",
    "pages.static_files": "middleware.static_files",
    "pages.stock": "pages.stock.stock",
    "pages.tokens": "pages.accounts.tokens",
    "pages.two_factor": "pages.accounts.two_factor",
    "pages.typed_numbers": "pages.core.number_fields",
    "pages.work": "pages.stock.work",
    "pages.workspace": "pages.record.workspace",
    "pages.year_charts": "pages.stock.year_charts",
    "reports.kept": "reports.export_cache",
    "reports.meaning": "reports.zones_and_checks",
    "representations.analyses": "serializers.analyses",
    "representations.designs": "serializers.designs",
    "representations.drives": "serializers.drives",
    "representations.element_details": "serializers.element_details",
    "representations.fields": "serializers.fields",
    "representations.findings": "serializers.findings",
    "representations.forecasts": "serializers.forecasts",
    "representations.groups": "serializers.groups",
    "representations.inbox": "serializers.inbox",
    "representations.inspections": "serializers.inspections",
    "representations.inspections:EventSerializer": "serializers.events:EventSerializer",
    "representations.photo_layers": "serializers.photo_layers",
    "representations.photos": "serializers.photos",
    "representations.portable": "serializers.native_import",
    "representations.repairs": "serializers.repairs",
    "representations.reviews": "serializers.reviews",
    "representations.roles": "serializers.element_roles",
    "representations.scans": "serializers.scans",
    "representations.schemes": "serializers.schemes",
    "representations.shapes": "serializers.shapes",
    "representations.stock": "serializers.stock",
    "representations.structures": "serializers.structures",
    "representations.topics": "serializers.topics",
    "representations.views": "serializers.saved_views",
    "representations.work": "serializers.work",
    "representations.zones": "serializers.zones",
    "retelling": "stored_translation",
    "retelling:retell": "compatibility:retell",
    "spelling": "text_normalisation",
    "stock.due": "queries.stock.due",
    "stock.filters": "queries.stock.filters",
    "stock.overview": "queries.stock.overview",
    "stock.statistics": "queries.stock.statistics",
}


def _present_module(old_path: str) -> ModuleType:
    """Import the module that an old path stands for, and give it the names that it has lost."""
    old_path = old_path.removeprefix("inspections.")
    module = importlib.import_module(f"inspections.{MOVED[old_path]}")
    for old, new in MOVED.items():
        if old.startswith(f"{old_path}:"):
            path, name = new.split(":")
            value = getattr(importlib.import_module(f"inspections.{path}"), name)
            setattr(module, old.split(":")[1], value)
    return module


class OldPathFinder:
    """Python asks this last, so it only sees paths under which there is no file."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        package, _dot, old_path = name.partition(".")
        if package != "inspections":
            return None
        if old_path in MOVED:
            return importlib.util.spec_from_loader(name, self)  # type: ignore[arg-type]
        was_a_package = any(old.startswith(f"{old_path}.") for old in MOVED)
        return ModuleSpec(name, None, is_package=True) if was_a_package else None

    def create_module(self, spec: ModuleSpec) -> None:
        """Python's own empty module will do, because `exec_module` replaces it."""

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = _present_module(module.__name__)


#: What was replaced through a `_StandIn`, by the package's path and the name.
_replaced: dict[tuple[str, str], Any] = {}


class _StandIn(ModuleType):
    """A package through which a released module's names are read, and also replaced."""

    def _is_own(self, name: str) -> bool:
        """Python itself looks for and sets the special names and the submodules."""
        return name.startswith("__") or bool(importlib.util.find_spec(f"{self.__name__}.{name}"))

    def __getattr__(self, name: str) -> Any:
        if name == "__all__":
            return [key for key in vars(_present_module(self.__name__)) if not key.startswith("_")]
        if self._is_own(name):
            raise AttributeError(name)
        return getattr(_present_module(self.__name__), name)

    def __setattr__(self, name: str, value: Any) -> None:
        super().__setattr__(name, value)
        names = {} if self._is_own(name) else vars(_present_module(self.__name__))
        if name in names:
            _replaced.setdefault((self.__name__, name), names[name])
            names[name] = value

    def __delattr__(self, name: str) -> None:
        """Bring the module's own value back. This is how pytest and `mock` undo a replacement."""
        super().__delattr__(name)
        if (self.__name__, name) in _replaced:
            setattr(_present_module(self.__name__), name, _replaced.pop((self.__name__, name)))


def stand_in_for_module(package_name: str) -> None:
    """Let a package that has taken a released module's path answer for that module's names."""
    sys.modules[package_name].__class__ = _StandIn
