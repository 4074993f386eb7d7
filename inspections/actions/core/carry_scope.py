"""Tell from a change's events what the later inspections must carry anew."""

from dataclasses import dataclass, field

from inspections.models import OPEN

from .event_log import Entry, Row, rows_of, subject_of

_EDITS_OF_FINDINGS = ("finding.updated", "findings.updated")


@dataclass
class Scope:
    """What to carry. All ids but those of `groups` are findings'."""

    #: Those whose values may have changed. None stands for all, with all groups and sheets.
    findings: set[int] | None = field(default_factory=set)
    #: Those that may have come, gone, closed, reopened or changed groups.
    regrouped: set[int] = field(default_factory=set)
    groups: set[int] = field(default_factory=set)
    sheets: bool = False
    #: Whether all else was up to date, so that a finding is done where it first stays the same.
    follows_a_change: bool = True

    @classmethod
    def of(cls, findings: set[int] | None) -> "Scope":
        """Return the scope of some findings or of all, which any inspection may lag behind in."""
        if findings is None:
            return cls(None, sheets=True, follows_a_change=False)
        return cls(set(findings), set(findings), follows_a_change=False)

    def __bool__(self) -> bool:
        return self.findings != set() or bool(self.regrouped or self.groups or self.sheets)

    def include(self, entry: Entry) -> None:
        """Add what the event is about, as far as it is carried forward."""
        if self.findings is None:
            return
        subject = subject_of(entry.kind)
        earlier = {row["id"]: row for row in rows_of(entry.before)}
        for row in rows_of(entry.data):
            if subject == "finding":
                self.findings.add(row["id"])
                if not _is_edit_keeping(entry.kind, row, earlier.get(row["id"]), ()):
                    self.regrouped.add(row["id"])
            elif subject == "photo":
                self.findings.add(row["finding"])
            elif subject == "group":
                self.groups.add(row["id"])
                self.regrouped.update(_joined_or_left(entry.kind, row, earlier.get(row["id"])))
            elif subject == "rating" and row["group"]:
                self.groups.add(row["group"])
            elif subject == "sheet":
                self.sheets = True


def may_change_rating(entry: Entry) -> bool:
    """Tell whether the event's own inspection must be rated anew."""
    if entry.kind.startswith(("photo", "document", "attachment")):
        return False
    if entry.kind not in _EDITS_OF_FINDINGS:
        return True
    earlier = {row["id"]: row for row in rows_of(entry.before)}
    return not all(
        _is_edit_keeping(entry.kind, row, earlier.get(row["id"]), ("severity", "element"))
        for row in rows_of(entry.data)
    )


def _is_edit_keeping(kind: str, finding: Row, before: Row | None, names: tuple[str, ...]) -> bool:
    """Tell whether the finding was only edited, is as open as it was, and has kept these values."""
    if kind not in _EDITS_OF_FINDINGS or before is None:
        return False
    is_as_open = (finding["outcome"] in OPEN) == (before["outcome"] in OPEN)
    return is_as_open and all(finding[name] == before[name] for name in names)


def _joined_or_left(kind: str, group: Row, before: Row | None) -> set[int]:
    if before is None or kind.endswith(".removed"):
        return set(group["findings"])
    return set(group["findings"]) ^ set(before["findings"])
