"""What the user is told about a file: repairs made to the working copy, and what is amiss."""

from collections import defaultdict

from inspections.messages import Message, gettext_noop

NOT_STANDARD_LABEL = gettext_noop(
    "Repaired: bodies with a non-standard label were recognised by their content (%(count)d)."
)
REPEATED_NUMBER = gettext_noop(
    "Repaired: where lines share a number, the first was used (%(count)d, such as %(examples)s)."
)
STRAY_QUOTE = gettext_noop(
    "Repaired: undoubled apostrophes were read as text (%(count)d, such as %(examples)s)."
)
#: Models that 0.1.0 converted still show this.
LEGACY_TEXT = gettext_noop("Repaired: text that is not UTF-8 was read as Windows-1252.")
GUESSED_ENCODING = gettext_noop(
    "Repaired: text that is not UTF-8 was read in the likeliest Windows encoding."
)
WRAPPED_LINES = gettext_noop(
    "Repaired: lines that were broken inside a number or name were joined."
)
LIST_FOR_ONE = gettext_noop(
    "Repaired: a list stood where one reference belongs (%(count)d, such as %(examples)s)."
)
FEATURE_AS_VOID = gettext_noop(
    "Repaired: features that are related as openings were cut out of their elements (%(count)d)."
)
OFFSET_ORIGIN = gettext_noop(
    "Repaired: distances along offset curves were counted from their first offset, "
    "as the file's own positions show (%(examples)s)."
)
ABSOLUTE_HEIGHTS = gettext_noop(
    "Repaired: cross-sections that give heights above sea level, not above the alignment, "
    "were lowered onto it (%(count)d, such as %(examples)s)."
)
PAST_THE_END = gettext_noop(
    "Repaired: cross-sections far beyond the end of their curve were put at its end "
    "(%(count)d, such as %(examples)s)."
)
MISSING_ID = gettext_noop(
    "Repaired: elements without a GlobalId are known by their line number (%(count)d)."
)
DRAFT_SCHEMA = gettext_noop(
    "The schema %(examples)s is a draft or was withdrawn. It was read like the released ones."
)
ONLY_TYPES = gettext_noop("The file places no elements, so its types are shown (%(count)d).")
NO_UNIT = gettext_noop("The file names no length unit. Metres were assumed: check a known length.")
REPEATED_ID = gettext_noop(
    "Elements repeat another's GlobalId, and so share its findings "
    "(%(count)d, such as %(examples)s)."
)
PARTLY_DRAWN = gettext_noop(
    "Elements lack a part that could not be drawn (%(count)d, such as %(examples)s)."
)
SIMPLIFIED = gettext_noop(
    "Elements are drawn simplified: flanges without their slope, bars with sharp bends, or a sweep "
    "along its whole curve (%(count)d, such as %(examples)s)."
)
NOT_CUT = gettext_noop(
    "Elements are drawn without their openings, which could not be cut "
    "(%(count)d, such as %(examples)s)."
)
CUT_AWAY = gettext_noop(
    "Elements are not drawn, because their openings leave nothing of them "
    "(%(count)d, such as %(examples)s)."
)
MISSING_IMAGE = gettext_noop(
    "Texture images are missing or unreadable (%(count)d, such as %(examples)s). "
    "Zip the model together with its images."
)


class Notes:
    def __init__(self) -> None:
        self._cases: dict[str, dict[str, None]] = defaultdict(dict)

    def add(self, template: str, case: str = "") -> None:
        self._cases[template][case] = None

    def messages(self) -> list[Message]:
        return [
            Message(template, {"count": len(cases), "examples": ", ".join(list(cases)[:5])[:500]})
            for template, cases in self._cases.items()
        ]
