"""Read IDS files, and run them with IfcTester."""

import io
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any, TypeAlias
from xml.etree.ElementTree import ParseError

import ifcopenshell
import xmlschema
from defusedxml import DefusedXmlException
from defusedxml.ElementTree import iterparse
from ifctester import ids

from inspections.exchange.xml_files import for_parser
from inspections.messages import BadInput, Message, gettext_noop

from .checking import MAX_IDS_BYTES
from .results import RuleResult, Subject

MAX_DEPTH = 30
_NAMESPACE = "http://standards.buildingsmart.org/IDS"

Entity: TypeAlias = ifcopenshell.entity_instance
#: By a specification's identifier: whether it applies to an entity.
Scopes = Mapping[str, Callable[[Entity], bool]]


@cache
def _schema() -> xmlschema.XMLSchema:
    """Our own instance, which may open no address."""
    return xmlschema.XMLSchema(Path(ids.__file__).with_name("ids.xsd"), allow="local")


def read(path: Path) -> tuple[ids.Ids, list[str]]:
    """The rules, and each one's identifier, which IfcTester drops."""
    if path.stat().st_size > MAX_IDS_BYTES:
        raise BadInput(gettext_noop("An IDS file may have %(mb)d MB."), mb=MAX_IDS_BYTES // 2**20)
    data = for_parser(path.read_bytes())
    try:
        _check_xml(data)
        decoded: Any = _schema().decode(
            io.BytesIO(data), strip_namespaces=True, namespaces={"": _NAMESPACE}
        )
    except DefusedXmlException as error:
        raise BadInput(gettext_noop("An IDS file may not declare a DTD or entities.")) from error
    except xmlschema.XMLSchemaValidationError as error:
        raise BadInput(
            gettext_noop("This is not a valid IDS 1.0 file, at %(place)s: %(cause)s"),
            place=(error.path or "/").replace(f"{{{_NAMESPACE}}}", "")[-200:],
            cause=(error.reason or "").replace(f"{{{_NAMESPACE}}}", "")[:300],
        ) from error
    except (ParseError, LookupError, ValueError) as error:
        raise BadInput(
            gettext_noop("This is not an IDS file: %(cause)s."), cause=str(error)[:200]
        ) from error
    listed = decoded["specifications"]["specification"]
    return ids.Ids().parse(decoded), [one.get("@identifier", "") for one in listed]


def _check_xml(data: bytes) -> None:
    depth = 0
    for event, node in iterparse(io.BytesIO(data), ("start", "end"), forbid_dtd=True):
        if not depth and node.tag != f"{{{_NAMESPACE}}}ids":
            raise BadInput(gettext_noop("This is XML, but not an IDS file."))
        depth += 1 if event == "start" else -1
        if depth > MAX_DEPTH:
            raise BadInput(gettext_noop("An IDS file may nest %(count)d deep."), count=MAX_DEPTH)


def run(
    path: Path,
    file: ifcopenshell.file,
    subject_of: Callable[[Entity], Subject],
    scopes: Scopes | None,
) -> Iterator[RuleResult]:
    """`scopes` is given for our own rules, whose instructions say in plain words what is wrong."""
    rules, identifiers = read(path)
    for rule, identifier in zip(rules.specifications, identifiers, strict=True):
        if scopes and identifier in scopes:
            rule.applicability.insert(1, _Scope(scopes[identifier]))
        rule.validate(file)
        result = RuleResult(rule.name, len(rule.applicable_entities))
        for entity, reasons in _failures(rule, plain=scopes is not None):
            result.fail(
                entity and subject_of(entity),
                *(Message("%(text)s", {"text": one}) for one in reasons),
            )
        yield result


class _Scope:
    """A facet for what IDS cannot say, such as that an entity is damage and no road marking."""

    def __init__(self, holds: Callable[[Entity], bool]) -> None:
        self.holds = holds

    def __call__(self, entity: Entity) -> bool:
        return self.holds(entity)

    def filter(self, file: ifcopenshell.file, entities: list[Entity]) -> list[Entity]:
        return list(filter(self.holds, entities))


def _failures(rule: ids.Specification, *, plain: bool) -> Iterator[tuple[Entity | None, list[str]]]:
    def about_rule(fallback: str) -> list[str]:
        what = "; ".join(
            facet.to_string("applicability", rule)
            for facet in rule.applicability
            if not isinstance(facet, _Scope)
        )
        return [rule.instructions if plain else f"{fallback}{what}. {rule.instructions}".strip()]

    if rule.get_usage() == "required" and not rule.applicable_entities:
        yield None, about_rule("Nothing matches: ")
    elif rule.get_usage() == "prohibited":
        yield from ((entity, about_rule("")) for entity in rule.applicable_entities)
    reasons = defaultdict(list)
    for facet in rule.requirements:
        said = facet.to_string("requirement", rule, facet)
        for failure in facet.failures:
            full = f"{said}. {failure['reason']}. {facet.instructions or ''}".strip()
            reasons[failure["element"]].append(facet.instructions if plain else full)
    yield from sorted(reasons.items(), key=lambda pair: pair[0].id())
