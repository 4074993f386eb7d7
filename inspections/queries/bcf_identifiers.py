"""The GUIDs and titles that our findings and comments have in BCF, the same in every export."""

from inspections.exchange.bcf.topics import guid_from
from inspections.models import Comment, Structure, Topic

#: Begins the labels that only repeat our record, and so are not read back.
OWN_LABEL = "DIM "
#: What our first viewpoint shows. Only a spot tells a position.
SUBJECTS = ("spot", "element", "overview")


def project_guid(structure: Structure) -> str:
    # The moment tells apart the structures of different sites, and survives a restore.
    return guid_from(structure.pk, int(structure.created_at.timestamp()))


def topic_guids(structure: Structure) -> dict[int, str]:
    """By the finding's id. One that came from a topic keeps that topic's."""
    project = project_guid(structure)
    guids = {one.pk: guid_from(project, one.number) for one in structure.findings.all()}
    rows = Topic.objects.filter(finding__structure=structure)
    return guids | dict(rows.values_list("finding", "guid"))


def comment_guid(topic: str, comment: Comment) -> str:
    return comment.guid or guid_from(topic, "comment", comment.pk)


def view_guid(topic: str, subject: str) -> str:
    """`subject` is one of SUBJECTS, a comment's GUID or a photo's checksum."""
    return guid_from(topic, "view", subject)


def title_start(number: int) -> str:
    return f"Finding {number}: "
