"""A plain account of what two people have entered, and of what the record should therefore say.

It shares no code with the product. A finding is a flat dictionary, such as {"S": 1, "Width": 2}.
"""

from dataclasses import dataclass, field

MARKS = ["S", "V", "D"]
MEASUREMENTS = ["Width", "Length", "Depth"]
DAMAGE = ["description", *MARKS, *MEASUREMENTS]
GONE = ["repaired", "not_found"]


def flat(finding):
    measured = {row["name"]: row["value"] for row in finding["measurements"]}
    assert len(measured) == len(finding["measurements"]), "A measurement is doubled."
    return {
        **{name: finding[name] for name in ("description", "part", "outcome")},
        **{mark: finding["severity"].get(mark) for mark in MARKS},
        **{name: measured.get(name) for name in MEASUREMENTS},
    }


@dataclass
class Entry:
    person: str
    finding: str
    #: What the person's screen showed, and the values that they changed.
    saw: dict
    entered: dict
    #: For each value on which they have decided: the other's value, and whose was to count.
    choices: dict = field(default_factory=dict)
    arrived: bool = False
    undone: bool = False
    #: The finding before it arrived, until it is taken back.
    replaced: dict | None = None


class Ledger:
    def __init__(self, findings):
        self.record = findings
        #: Each value that someone has put into the record, as (person, finding, name, value).
        self.written = set()

    def disputed(self, entry):
        """The entry's values of which the record now has a third version."""
        now = self.record[entry.finding]
        return {
            name: now[name]
            for name, value in self._meant(entry).items()
            if now[name] not in (entry.saw[name], value)
        }

    def _meant(self, entry):
        """Whoever describes an unvisited finding contradicts anyone who says that it is gone."""
        has_seen_it = entry.saw["outcome"] == "not_revisited" and entry.entered.keys() & DAMAGE
        is_gone = self.record[entry.finding]["outcome"] in GONE
        return {"outcome": "seen", **entry.entered} if has_seen_it and is_gone else entry.entered

    def arrive(self, entry):
        """Enter a change that the server has taken. It must not replace anyone's work unasked."""
        if entry.arrived:
            return
        entry.arrived = True
        if entry.finding not in self.record:
            self.record[entry.finding] = entry.saw | entry.entered
            return
        now, taken = self.record[entry.finding], dict(self._meant(entry))
        for name, theirs in self.disputed(entry).items():
            if self._gives_way(entry, name, theirs):
                if name not in entry.entered:
                    del taken[name]  # One's own word counts for more than what an edit implies.
                continue
            assert entry.choices.get(name, [])[:1] == [theirs], f"Nobody was asked about {name}."
            if entry.choices[name][1] == "theirs":
                del taken[name]
        changed = {name: value for name, value in taken.items() if now[name] != value}
        if now["outcome"] == "not_revisited" and changed.keys() & DAMAGE:
            changed.setdefault("outcome", "seen")
        entry.replaced = dict(now) if changed else None
        now |= changed
        self.written |= {(entry.person, entry.finding, *value) for value in changed.items()}

    def _gives_way(self, entry, name, theirs):
        """One's own earlier value is no obstacle, nor is an outcome that says next to nothing."""
        if name in entry.choices and entry.choices[name][0] == theirs:
            return False
        says_little = theirs == "not_revisited" or (
            theirs == "seen" and entry.entered[name] not in GONE
        )
        return says_little or (entry.person, entry.finding, name, theirs) in self.written

    def take_back(self, entry):
        """Undo an outcome, unless it never arrived or someone has replaced it since."""
        before, now = entry.replaced, self.record[entry.finding]
        entry.arrived, entry.replaced = True, None
        if before and now["outcome"] == entry.entered["outcome"]:
            was_described = any(now[name] != before[name] for name in DAMAGE)
            stays_seen = before["outcome"] == "not_revisited" and was_described
            now["outcome"] = "seen" if stays_seen else before["outcome"]
