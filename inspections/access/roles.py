"""What each role may do."""

from enum import StrEnum

from inspections.models import Role


class Permission(StrEnum):
    COMMENT = "comment"
    TAKE_PART = "take_part"
    RECORD = "record"
    ATTACH = "attach"
    RATE = "rate"
    CHAIR = "chair"
    APPROVE = "approve"
    MANAGE_STRUCTURES = "manage_structures"
    MANAGE_DRAWINGS = "manage_drawings"
    CORRECT = "correct"
    CLOSE_HISTORY = "close_history"
    PLAN = "plan"
    FINISH_WORK = "finish_work"
    MANAGE_PEOPLE = "manage_people"
    MANAGE_CATALOG = "manage_catalog"
    EMPTY_BIN = "empty_bin"


#: Any role may read. These may do more.
ROLES: dict[Permission, tuple[Role, ...]] = {
    Permission.COMMENT: (Role.INSPECTOR, Role.ENGINEER, Role.OWNER, Role.ADMIN),
    Permission.TAKE_PART: (Role.INSPECTOR, Role.ENGINEER, Role.OWNER, Role.ADMIN),
    Permission.RECORD: (Role.INSPECTOR, Role.ENGINEER),
    Permission.ATTACH: (Role.INSPECTOR, Role.ENGINEER, Role.OWNER, Role.ADMIN),
    Permission.RATE: (Role.ENGINEER,),
    Permission.CHAIR: (Role.ENGINEER,),
    Permission.APPROVE: (Role.OWNER,),
    Permission.MANAGE_STRUCTURES: (Role.ENGINEER, Role.OWNER, Role.ADMIN),
    Permission.MANAGE_DRAWINGS: (Role.INSPECTOR, Role.ENGINEER, Role.OWNER, Role.ADMIN),
    Permission.CORRECT: (Role.ENGINEER, Role.OWNER),
    Permission.CLOSE_HISTORY: (Role.ENGINEER, Role.OWNER),
    Permission.PLAN: (Role.OWNER,),
    Permission.FINISH_WORK: (Role.ENGINEER, Role.OWNER),
    Permission.MANAGE_PEOPLE: (Role.ADMIN,),
    Permission.MANAGE_CATALOG: (Role.ADMIN,),
    Permission.EMPTY_BIN: (Role.ADMIN,),
}
