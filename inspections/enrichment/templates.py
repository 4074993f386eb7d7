"""A rule's reason, in which `{length_m}` stands for a fact, as the template of a `Message`."""

import re

FACT = re.compile(r"\{(\w+)\}")


def template_of(because: str) -> str:
    return FACT.sub(r"%(\1)s", " ".join(because.split()).replace("%", "%%"))
