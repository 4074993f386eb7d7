"""A program that was written against a release's modules keeps working."""

import importlib
import inspect
import subprocess
import sys
from unittest import mock

import pytest
from django.core.management import call_command
from django_tasks_db.models import DBTaskResult

from inspections import moved
from inspections.jobs.runner import KINDS
from inspections.models import Job, JobStatus
from tests.support import released_names
from tests.support.files import ROOT

RELEASES = sorted(released_names.FOLDER.iterdir())
KINDS_OF_0_1_0 = (
    "convert_model check import analysis zones roles inventory inventory_undoing "
    "scan scan_sections scan_revision"
)


def has_member(cls, name):
    """Also as a dataclass's field or a serializer's, which are no attributes of the class."""
    lists = [getattr(cls, key, {}) for key in ("_declared_fields", "declared_fields")]
    lists += [inspect.get_annotations(base) for base in cls.__mro__]
    return hasattr(cls, name) or name == "Meta" or any(name in names for names in lists)


def takes(function, released):
    """Whether each call that the release allowed still binds, by position and by name."""
    signature = inspect.signature(function)
    positional, keywords = released["positional"], dict.fromkeys(released["keywords"])
    if inspect.ismethod(function):
        positional = positional[1:]
    try:
        bound = signature.bind(*positional, **keywords).arguments
    except TypeError:
        return False
    return all(bound.get(name) == name for name in positional)


def losses(module, names):
    for path, arguments in names.items():
        first, _dot, member = path.partition(".")
        value = getattr(module, first, module)
        is_gone = value is module or (inspect.ismodule(value) and arguments)
        if is_gone or (member and not (inspect.isclass(value) and has_member(value, member))):
            yield f"{module.__name__}.{path} is gone"
        elif arguments:
            function = getattr(value, member, None) if member else value
            if (
                inspect.isroutine(function)
                and callable(function)
                and not takes(function, arguments)
            ):
                yield f"{module.__name__}.{path} takes other arguments"


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_every_released_module_imports_with_its_names(release):
    lost = []
    for path, names in released_names.read_names(release).items():
        try:
            lost += losses(importlib.import_module(path), names)
        except ModuleNotFoundError as error:
            # Some libraries have no wheel for some platforms.
            if error.name.startswith(released_names.PACKAGES):
                lost.append(f"{path} is gone")
    assert lost == []


def test_a_lost_name_or_argument_is_noticed():
    def told(name, *positional):
        arguments = {"positional": list(positional), "keywords": []} if positional else None
        return list(losses(moved, {name: arguments}))

    assert told("stand_in_for_module", "package_name") == []
    assert "other arguments" in told("stand_in_for_module", "name")[0]
    assert "other arguments" in told("stand_in_for_module", "package_name", "more")[0]
    assert "is gone" in told("absent")[0]
    assert "is gone" in told("OldPathFinder.absent")[0]


def test_an_old_path_gives_the_same_module_however_it_is_imported():
    from inspections.actions import carrying
    from inspections.actions.core import carry_forward
    from inspections.listing import forecasts
    from inspections.queries.stock import forecasts as present_forecasts

    assert carrying is carry_forward is importlib.import_module("inspections.actions.carrying")
    assert forecasts is present_forecasts
    assert carry_forward.__spec__.name == "inspections.actions.core.carry_forward"


def test_a_package_answers_for_the_module_whose_path_it_took():
    from inspections.actions.accounts import add_user
    from inspections.actions.accounts.accounts import add_user as present

    everything = {}
    exec("from inspections.actions.accounts import *", everything)
    assert add_user is present is everything["add_user"]
    with pytest.raises(ImportError):
        from inspections.actions.accounts import never_released  # noqa: F401


def test_a_name_replaced_through_such_a_package_is_replaced_for_the_product(monkeypatch):
    from inspections.actions.accounts import accounts

    released = accounts.add_user
    with mock.patch("inspections.actions.accounts.add_user") as replacement:
        assert accounts.add_user is replacement
    assert accounts.add_user is released
    with monkeypatch.context() as patch:
        patch.setattr("inspections.actions.accounts.add_user", print)
        assert accounts.add_user is print
    assert accounts.add_user is released


def test_a_path_that_was_never_released_does_not_import():
    with pytest.raises(ModuleNotFoundError):
        importlib.import_module("inspections.listing.never_released")


def test_an_old_path_needs_no_django_where_its_module_needs_none():
    program = (
        "import sys, inspections.child, inspections.spelling, inspections.exchange.bcf.looks;"
        "assert inspections.child.run_child and 'django' not in sys.modules"
    )
    subprocess.run([sys.executable, "-c", program], cwd=ROOT, check=True)


def test_the_table_lists_only_what_was_released():
    released = set()
    for release in RELEASES:
        for path, names in released_names.read_names(release).items():
            released |= {path, *(f"{path}:{name}" for name in names)}
    assert {f"inspections.{old}" for old in moved.MOVED} - released == set()


def test_tasks_that_0_1_0_queued_still_run(
    transactional_db, cast, structure, bridge_file, mailoutbox
):
    """The queue names a task by its module's path, and a job's work by its kind."""
    path = f"structures/{structure}/models/"
    job = cast.engineer.upload(path, bridge_file.read_bytes(), "bridge.ifc")["job"]
    DBTaskResult.objects.all().delete()
    for task, arguments in [
        ("inspections.jobs.runner.run_job", [job]),
        ("inspections.jobs.mail.send_notice", ["owner@example.org", "Submitted", "Text"]),
    ]:
        given = {"args": arguments, "kwargs": {}}
        DBTaskResult.objects.create(task_path=task, args_kwargs=given, backend_name="default")
    call_command("db_worker", "--batch", "--no-startup-delay", "--no-reload", verbosity=0)
    assert Job.objects.get(pk=job).status == JobStatus.DONE
    assert [mail.subject for mail in mailoutbox] == ["Submitted"]
    assert set(KINDS_OF_0_1_0.split()) <= KINDS.keys()
