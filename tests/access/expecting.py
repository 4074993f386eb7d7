"""A request and who may make it.

The expectations are written out, not derived from `access`, so that the two can disagree.
"""

from dataclasses import dataclass, field

ROLES = ("viewer", "inspector", "engineer", "owner", "admin")
READ = set(ROLES)
TALK = READ - {"viewer"}
RECORD = {"inspector", "engineer"}
MANAGE = {"engineer", "owner", "admin"}
ENGINEER, OWNER, ADMIN = {"engineer"}, {"owner"}, {"admin"}


@dataclass
class Case:
    method: str
    path: str
    allowed: set
    body: dict = field(default_factory=dict)
    #: What the other roles get, and what an outsider gets.
    others: int = 403
    outsider: int = 404
    public: bool = False
    #: It names the organisation, but a role on any one of its structures is enough.
    per_structure: bool = False


def own(method, path, body=None):
    """Open to all who are signed in, and about their own things only."""
    return Case(method, path, READ, body or {}, outsider=200)


def public(method, path):
    return Case(method, path, READ, outsider=200, public=True)
