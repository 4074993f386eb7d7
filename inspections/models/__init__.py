"""Tables, one subject a file. They hold no rules: every write goes through `actions`."""

from .accounts import ApiToken, Link, LinkKind, User
from .catalog import CatalogEntry
from .events import Event
from .findings import Finding, Observation
from .groups import DamageGroup
from .ifc_models import Chunk, Element, IfcModel, ModelElement, ModelStatus
from .inspections import Inspection, InspectionStatus
from .jobs import Job, JobStatus
from .people import Grant, Organisation, Role
from .photos import Photo
from .ratings import Rating, RatingLevel
from .reviews import Comment, Review
from .structures import Scheme, Structure
from .views import SavedView

__all__ = [
    "ApiToken",
    "CatalogEntry",
    "Chunk",
    "Comment",
    "DamageGroup",
    "Element",
    "Event",
    "Finding",
    "Grant",
    "IfcModel",
    "Inspection",
    "InspectionStatus",
    "Job",
    "JobStatus",
    "Link",
    "LinkKind",
    "ModelElement",
    "ModelStatus",
    "Observation",
    "Organisation",
    "Photo",
    "Rating",
    "RatingLevel",
    "Review",
    "Role",
    "SavedView",
    "Scheme",
    "Structure",
    "User",
]
