"""Tell from their events whether two people's changes to one inspection can stand side by side."""

from dataclasses import dataclass, field

from inspections.actions.core.event_log import Row, rows_of, subject_of

CARRIED = "findings.carried"


@dataclass
class Footprint:
    """What some events have changed, and what they count on. Ids are findings' unless named."""

    #: Those that a person or a file has changed, themselves or in their photos and documents.
    entered: set[int] = field(default_factory=set)
    #: Those that have only followed an earlier inspection.
    carried: set[int] = field(default_factory=set)
    #: Those that have gone, or left their element.
    displaced: set[int] = field(default_factory=set)
    #: Those to which another was newly merged, or related.
    referred_to: set[int] = field(default_factory=set)
    group_ids: set[int] = field(default_factory=set)
    group_members: set[int] = field(default_factory=set)
    #: The GlobalIds of the elements whose coverage was entered.
    covered: set[str] = field(default_factory=set)
    describes_visit: bool = False

    @property
    def changed(self) -> set[int]:
        return self.entered | self.carried

    def include(self, kind: str, data: Row, before: Row | None) -> None:
        subject = subject_of(kind)
        self.describes_visit |= subject == "inspection"
        if subject == "coverage":
            self.covered.update(row["element"] for row in rows_of(data))
        if subject not in ("finding", "photo", "document", "group", "rating"):
            return
        earlier = {row["id"]: row for row in rows_of(before)}
        for row in rows_of(data):
            if subject == "finding":
                self._include_finding(kind, row, earlier.get(row["id"]))
            elif subject == "group":
                self.group_ids.add(row["id"])
                self.group_members.update(row["findings"])
            elif subject == "rating":
                self.group_ids.update(filter(None, [row["group"]]))
            else:
                self.entered.update(filter(None, [row["finding"]]))

    def _include_finding(self, kind: str, row: Row, before: Row | None) -> None:
        if kind == CARRIED:
            self.carried.add(row["id"])
            return
        self.entered.add(row["id"])
        self.referred_to |= _relations(row) - _relations(before)
        if kind.endswith(".removed") or (before and before["element"] != row["element"]):
            self.displaced.add(row["id"])

    def stands_beside(self, theirs: "Footprint") -> bool:
        """Tell whether an import's changes can follow the others', once it has carried anew."""
        return not (
            self.entered & theirs.changed
            or self.covered & theirs.covered
            or self.group_ids & theirs.group_ids
            or (self.describes_visit and theirs.describes_visit)
            or self._counts_on(theirs)
            or theirs._counts_on(self)
        )

    def _counts_on(self, other: "Footprint") -> bool:
        return bool(self.referred_to & other.entered or self.group_members & other.displaced)


def _relations(finding: Row | None) -> set[int]:
    related = (finding["merged_into"], finding["part_of"], *finding["causes"]) if finding else ()
    return set(filter(None, related))
