"""Let the owner question single ratings, and let the inspectors answer."""

from django.utils.translation import gettext as _

from inspections import access, languages
from inspections.access import Permission
from inspections.actions.core.changes import beside_record
from inspections.actions.core.notifications import tell
from inspections.errors import Conflict, Invalid
from inspections.messages import gettext_noop
from inspections.models import Inspection, Question, User
from inspections.queries.assessment import assess
from inspections.ratings.registry import SCHEMES
from inspections.serializers.groups import group_label
from inspections.serializers.inspections import QuestionSerializer


def ask(user: User, inspection: Inspection, subject: str, text: str) -> Question:
    """Question one rating.

    `subject` is `structure`, or `element:`, `group:`, `finding:` or `part:` with its key.
    """
    with beside_record(user, inspection, Permission.APPROVE) as change:
        current = change.inspection
        label = _label(current, subject)
        question = current.questions.create(subject=subject, label=label, text=text, asked_by=user)
        change.emit("question.asked", QuestionSerializer(question).data)
        people = [*access.people_who_may(Permission.RATE, current.structure), current.submitted_by]
        tell(change, people, gettext_noop("The owner questions a rating"), f"{label}\n{text}")
    return question


def answer(user: User, question: Question, text: str) -> Question:
    with beside_record(user, question.inspection, Permission.RECORD) as change:
        question.refresh_from_db()
        if question.answered_by:
            raise Conflict(_("This question has its answer. Add a comment to say more."))
        question.answer, question.answered_by = text, user
        question.save()
        change.emit("question.answered", QuestionSerializer(question).data)
        tell(
            change,
            [question.asked_by],
            gettext_noop("Your question is answered"),
            f"{question.label}\n{text}",
        )
    return question


def _label(inspection: Inspection, subject: str) -> str:
    """Return the name of what is questioned, with its present rating."""
    level, _colon, key = subject.partition(":")
    pk = int(key) if key.isdecimal() and len(key) < 19 else 0
    derivation = assess(inspection).derivation
    name, value = None, None
    if subject == "structure":
        name, value = _(SCHEMES[inspection.scheme].scale.name), inspection.rating
    elif level == "part" and key in derivation.groups:
        name, value = key, derivation.groups[key]
    elif level == "element" and key in derivation.elements:
        name, value = (
            str(inspection.structure.elements.get(global_id=key)),
            derivation.elements[key].value,
        )
    elif level == "group" and (group := inspection.groups.filter(pk=pk, removed=False).first()):
        name = group_label(group)
        value = inspection.ratings.filter(group=group).values_list("value", flat=True).first()
    elif level == "finding" and (
        observation := inspection.observations.filter(finding=pk, removed=False).first()
    ):
        name, value = (
            _("Finding %(number)s") % {"number": observation.finding.number},
            observation.score,
        )
    if name is None:
        raise Invalid(_("This inspection has no such rating."), field="subject")
    return name if value is None else f"{name}: {languages.decimal(f'{value:g}')}"
