"""The GUIDs and titles that our findings and comments have in BCF, the same in every export."""

import re

from django.conf import settings
from django.urls import reverse

from inspections.exchange.bcf.topics import guid_from
from inspections.models import Comment, Structure, Topic

#: Begins the labels that only repeat our record, and so are not read back.
OWN_LABEL = "DIM "
#: What our first viewpoint shows. Only a spot tells a position.
SUBJECTS = ("spot", "element", "overview")
_SERIAL_DIGITS = 12


def project_guid(structure: Structure) -> str:
    # The moment tells apart the structures of different sites, and survives a restore.
    return guid_from(structure.pk, int(structure.created_at.timestamp()))


def first_topic_guids(structure: Structure) -> dict[int, str]:
    """Return the GUID that this site makes up for each finding, by the finding's id."""
    project = project_guid(structure)
    numbers = structure.findings.values_list("pk", "number")
    return {pk: guid_from(project, number) for pk, number in numbers}


def topic_guids(structure: Structure) -> dict[int, str]:
    """By the finding's id. One that came from a topic or from another site keeps the one it had."""
    brought = structure.findings.exclude(topic_guid="").values_list("pk", "topic_guid")
    rows = Topic.objects.filter(finding__structure=structure).values_list("finding", "guid")
    return first_topic_guids(structure) | dict(rows) | dict(brought)


def comment_guid(topic: str, comment: Comment) -> str:
    """A comment on a damage group has another GUID in the topic of each of its findings."""
    if comment.guid and comment.group_id:
        return guid_from(topic, "comment", comment.guid[-_SERIAL_DIGITS:].lstrip("0"))
    return comment.guid or guid_from(topic, "comment", comment.pk)


def key_without_topic(project: str, comment: Comment) -> str:
    """Name a comment that is on no finding. Its first id ends the name, for `comment_guid`."""
    start = guid_from(project, "comment", comment.pk)[:-_SERIAL_DIGITS]
    return comment.guid or f"{start}{comment.pk:0{_SERIAL_DIGITS}}"


def view_guid(topic: str, subject: str) -> str:
    """`subject` is one of SUBJECTS, a comment's GUID or a photo's checksum."""
    return guid_from(topic, "view", subject)


def title_start(number: int) -> str:
    return f"Finding {number}: "


def number_in(title: str) -> int | None:
    """Return the number in a title that begins with `title_start`."""
    found = re.match(r"Finding ([0-9]{1,9}): ", title)
    return int(found[1]) if found else None


def link_to(inspection: int, finding: int) -> str:
    return f"{settings.PUBLIC_URL}{reverse('inspection', args=[inspection])}?finding={finding}"
