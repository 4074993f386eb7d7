"""What every kind of import does: read first, and then write on a stage."""

from abc import ABC, abstractmethod
from pathlib import Path

from inspections.actions.imports.visits import ImportReport
from inspections.exchange.upload_kinds import Part
from inspections.models import Import

from .progress import Progress


class Reading(ABC):
    """Of one part of the upload. The parts of a zip share the report and the stage."""

    def __init__(
        self, wanted: Import, progress: Progress, folder: Path, part: Part, report: ImportReport
    ) -> None:
        self.wanted, self.progress, self.folder = wanted, progress, folder
        self.part, self.path, self.report = part, part.path, report

    @abstractmethod
    def read(self) -> None:
        """Raises BadInput if the file is of no use."""

    @abstractmethod
    def write(self) -> None:
        """Write on the stage, which a preview or any problem in the report throws away."""

    @property
    def share_written(self) -> float:
        """How far `write` has come, from 0 to 1, if it can tell."""
        return 0

    @abstractmethod
    def keep_files(self) -> None:
        """Move into the storage what the written rows refer to."""
