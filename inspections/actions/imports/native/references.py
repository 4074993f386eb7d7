"""Find on this site what an imported record names: people, catalog entries and elements."""

import hashlib
from typing import Any

from django.utils.translation import gettext as _

from inspections.actions.imports.visits import ImportReport
from inspections.models import CatalogEntry, Element, Segment, Structure, User
from inspections.ratings.measurements import OFFERS

Json = dict[str, Any]

_STAND_IN = "imported:"


class Links:
    def __init__(self, structure: Structure, report: ImportReport) -> None:
        self._structure, self._report = structure, report
        self._people: dict[str, User] = {}
        self._entries: dict[tuple[str, str, str], CatalogEntry] = {}
        self._elements: dict[str, Element] = {}
        #: The id of each drawing by its GlobalId here and in the file, and those that the file has.
        self.drawings: dict[str, int] = {}
        self.drawings_in_file: set[int] = set()

    def person(self, name: str, known: User | None) -> User:
        """A file can claim any name, so it never stands for an account. `known` is on record."""
        mark = _("%(name)s (imported)")
        shown = name if name.endswith(mark % {"name": ""}) else mark % {"name": name[:130]}
        if known and str(known) in (name, shown, name.removesuffix(mark % {"name": ""})):
            return known
        if shown not in self._people:
            username = f"{_STAND_IN}{hashlib.sha256(shown.encode()).hexdigest()[:32]}"
            values = {"full_name": shown[-150:], "is_active": False, "password": "!"}
            self._people[shown] = User.objects.get_or_create(username=username, defaults=values)[0]
        return self._people[shown]

    @staticmethod
    def stands_in(user: User) -> bool:
        """Tell whether it is only a name from a file."""
        return user.username.startswith(_STAND_IN)

    def entry(self, kind: str, given: Json | None) -> CatalogEntry | None:
        key = (kind, given["code"], given["name"]) if given else None
        if given and key and key not in self._entries:
            self._entries[key] = self._find_entry(kind, given)
        return self._entries[key] if key else None

    def _find_entry(self, kind: str, given: Json) -> CatalogEntry:
        catalog = self._structure.organisation.catalog
        same_code = catalog.filter(kind=kind, code__iexact=given["code"]).order_by("-id")
        live = same_code.filter(successor=None).first()
        if live and live.name == given["name"]:
            return live
        if found := same_code.filter(name=given["name"]).first():
            return found
        if live:
            text = _("The code %(code)s is “%(name)s” in the file, but “%(own)s” in the catalog.")
            self._report.note(text % {**given, "own": live.name})
        else:
            text = _("The catalog lacks %(code)s “%(name)s”. It is added as a retired entry.")
            self._report.note(text % given)
        return catalog.create(
            **{name: given[name] for name in ("code", "name", "complete")},
            measurements=given["measurements"] if given["measurements"] in OFFERS else "",
            kind=kind,
            selection="+",
            source=live.source if live else "local",
            retired=live is None,
            successor=live,
        )

    def element(self, given: Json) -> Element | None:
        """One that no model has yet waits for a model that does."""
        if (key := given["element"]) and key not in self._elements:
            said = {"name": given["element_name"], "ifc_class": given["element_class"]}
            elements = self._structure.elements
            self._elements[key] = elements.get_or_create(global_id=key, defaults=said)[0]
        return self._elements.get(key)

    def take_for(self, global_id: str, element: Element) -> None:
        """Let this element stand for one that has another GlobalId in the file."""
        self._elements[global_id] = element

    def segment(self, group: Json) -> Segment | None:
        if not group["segment"]:
            return None
        named = {"name": group["segment"], "element": self.element(group)}
        segments = self._structure.segments
        return segments.filter(**named).first() or segments.create(**named)
