"""Queue checks of models, and keep an organisation's own rules."""

from django.core.files import File
from django.db import transaction
from django.utils.translation import gettext as _

from inspections import access
from inspections.access import Permission
from inspections.actions.core import jobs
from inspections.actions.core.uploads import receiving
from inspections.checks import checking
from inspections.checks.levels import level_called
from inspections.errors import Invalid, as_invalid
from inspections.models import IfcModel, Inspection, Job, ModelCheck, Organisation, RuleSet, User

from .ifc_models import require_ifc

CHECK = "check"


def add_rule_set(user: User, organisation: Organisation, file: File) -> RuleSet:
    """The same file again is the same rule set."""
    access.require(user, Permission.MANAGE_STRUCTURES, organisation)
    with receiving(file, checking.MAX_IDS_BYTES) as received:
        title = checking.title_of(received.path)
        received.keep()
    names = {"title": title[:200], "file_name": received.name[-255:]}
    return organisation.rule_sets.get_or_create(checksum=received.checksum, defaults=names)[0]


def remove_rule_set(user: User, rule_set: RuleSet) -> None:
    access.require(user, Permission.MANAGE_STRUCTURES, rule_set.organisation)
    rule_set.mark_binned(user)


@transaction.atomic
def start_check(
    user: User, subject: IfcModel | Inspection, level: str, rule_set: int | None
) -> ModelCheck:
    structure = subject.structure
    access.require(user, Permission.TAKE_PART, structure)
    if bool(level) == (rule_set is not None):
        raise Invalid(_("Give either a level or a rule set."), field="level")
    if isinstance(subject, IfcModel):
        require_ifc(subject)
    check = ModelCheck(**{"model" if isinstance(subject, IfcModel) else "inspection": subject})
    if level:
        with as_invalid("level"):
            chosen = level_called(level)
        check.level, check.title = chosen.key, _(chosen.label)
    elif own := structure.organisation.rule_sets.filter(pk=rule_set or 0).first():
        check.ids_checksum, check.title = own.checksum, own.title
    else:
        raise Invalid(_("The organisation has no such rule set."), field="rule_set")
    check.job = Job.objects.create(structure=structure, kind=CHECK, created_by=user)
    check.save()
    jobs.enqueue(check.job)
    return check
