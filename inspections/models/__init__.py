"""Tables, one subject a file. They hold no rules: every write goes through `actions`."""

from .accounts import ApiToken, Identity, Link, LinkKind, RecoveryCode, User
from .action_items import ActionItem
from .agenda import AgendaItem, Ballot, ItemKind, Vote
from .analyses import Analysis
from .attachments import Attachment
from .campaigns import Campaign
from .catalog import CatalogEntry, CatalogKind
from .checks import ModelCheck, RuleSet
from .comments import Comment
from .discards import DiscardedFile, Erasure
from .documents import Document
from .drawings import Drawing, DrawingUpload
from .drives import Drive
from .element_lists import Coverage, ListedElement
from .enrichment import Enrichment, OwnRules
from .events import Event
from .exports import Export
from .findings import OPEN, SEEN, Finding, Observation, Outcome
from .groups import DamageGroup, Segment
from .guests import Guest, GuestLink
from .history_imports import HistoryImport, HistoryLine, HistoryOutcome
from .ifc_models import Chunk, Element, IfcModel, ModelElement, ModelStatus, Tile
from .imports import ExchangedVersion, Import
from .improvements import Cause, Improvement
from .inbox import InboxFile
from .inspections import LOCKED, Inspection, InspectionStatus
from .jobs import Job, JobStatus, WaitReason
from .mail import Mail, MailFault, MailKind, MailStatus
from .mark_moves import MarkMove
from .measures import Measure, Urgency
from .meshes import Mesh
from .people import Grant, Organisation, Role
from .photos import Photo
from .questions import Question
from .ratings import Rating, RatingLevel, RatingSheet
from .receipts import Receipt
from .resumable import Upload, UploadPart, UploadPurpose
from .reviews import Attendance, Minutes, Review
from .saved_views import SavedView
from .scans import Candidate, CandidateStatus, Scan, ScanWork
from .seals import Seal
from .stock import (
    Condition,
    DamageCount,
    InventoryChange,
    InventoryImport,
    ReplacedCondition,
    Standing,
)
from .structures import Structure
from .topics import Topic
from .work import OPEN_WORK, Assumptions, Work, WorkStatus, WorkStep
from .zones import Network, Zone, ZoneProposal

__all__ = [
    "LOCKED",
    "OPEN",
    "OPEN_WORK",
    "SEEN",
    "ActionItem",
    "AgendaItem",
    "Analysis",
    "ApiToken",
    "Assumptions",
    "Attachment",
    "Attendance",
    "Ballot",
    "Campaign",
    "Candidate",
    "CandidateStatus",
    "CatalogEntry",
    "CatalogKind",
    "Cause",
    "Chunk",
    "Comment",
    "Condition",
    "Coverage",
    "DamageCount",
    "DamageGroup",
    "DiscardedFile",
    "Document",
    "Drawing",
    "DrawingUpload",
    "Drive",
    "Element",
    "Enrichment",
    "Erasure",
    "Event",
    "ExchangedVersion",
    "Export",
    "Finding",
    "Grant",
    "Guest",
    "GuestLink",
    "HistoryImport",
    "HistoryLine",
    "HistoryOutcome",
    "Identity",
    "IfcModel",
    "Import",
    "Improvement",
    "InboxFile",
    "Inspection",
    "InspectionStatus",
    "InventoryChange",
    "InventoryImport",
    "ItemKind",
    "Job",
    "JobStatus",
    "Link",
    "LinkKind",
    "ListedElement",
    "Mail",
    "MailFault",
    "MailKind",
    "MailStatus",
    "MarkMove",
    "Measure",
    "Mesh",
    "Minutes",
    "ModelCheck",
    "ModelElement",
    "ModelStatus",
    "Network",
    "Observation",
    "Organisation",
    "Outcome",
    "OwnRules",
    "Photo",
    "Question",
    "Rating",
    "RatingLevel",
    "RatingSheet",
    "Receipt",
    "RecoveryCode",
    "ReplacedCondition",
    "Review",
    "Role",
    "RuleSet",
    "SavedView",
    "Scan",
    "ScanWork",
    "Seal",
    "Segment",
    "Standing",
    "Structure",
    "Tile",
    "Topic",
    "Upload",
    "UploadPart",
    "UploadPurpose",
    "Urgency",
    "User",
    "Vote",
    "WaitReason",
    "Work",
    "WorkStatus",
    "WorkStep",
    "Zone",
    "ZoneProposal",
]
