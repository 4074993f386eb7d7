import gc
from pathlib import Path
from types import SimpleNamespace
from unittest import mock

import pytest
from _pytest import runner
from django.core.cache import cache
from hypothesis import Phase
from hypothesis import settings as hypothesis_settings

from inspections.actions.accounts import accounts
from inspections.actions.core import event_log
from inspections.exchange.bcf.reading import read_topics
from inspections.ifc.mesher import running_kernels
from inspections.jobs.runner import run_job
from inspections.models import Role

pytest.register_assert_rewrite("tests.support")

from tests.support.answers import event_misfits  # noqa: E402
from tests.support.calls import Caller  # noqa: E402
from tests.support.files import small_bridge  # noqa: E402
from tests.support.ifc import convert  # noqa: E402
from tests.support.interpreter import compile_express_rules_once, with_stack_room  # noqa: E402
from tests.support.mail import MailServer  # noqa: E402
from tests.support.server import Site  # noqa: E402

# Shrinking a failure that needs the database or a child process takes many minutes.
hypothesis_settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    phases=[Phase.explicit, Phase.generate],
)
hypothesis_settings.load_profile("seeded")
compile_express_rules_once()

#: Files that take long. Begun last, one of them would leave the other cores idle.
SLOW = (
    *(
        "test_packaging",
        "test_optional_libraries",
        "test_windows",
        "browser/",
        "machines/",
        "access/",
        "management/",
        "jobs/",
        "reports/",
    ),
    *("api/test_schemathesis", "api/test_large", "actions/core/test_changes", "live/", "scans/"),
    *("analysis/test_checking", "layout/"),
)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    lines = (Path(__file__).parent / "long.txt").read_text().splitlines()
    long = tuple(f"tests/{line}" for line in lines if line and not line.startswith("#"))
    for item in items:
        if item.nodeid.startswith(long):
            item.add_marker("long")
    items.sort(key=lambda item: not item.nodeid.removeprefix("tests/").startswith(SLOW))


def pytest_collection_finish():
    """All that is imported by now stays, so the garbage collector need not walk it again."""
    gc.freeze()
    gc.set_threshold(100_000, 5, 5)


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_protocol(item, nextitem):
    return with_stack_room(runner.pytest_runtest_protocol, item, nextitem)


@pytest.fixture(autouse=True)
def _own_storage(settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path / "stored"
    cache.clear()


@pytest.fixture(autouse=True)
def _events_fit_the_schema():
    """Complain at the end, since a job would take an error for its own failure."""
    misfits = []

    def checked(*arguments, new_event=event_log.new_event):
        event = new_event(*arguments)
        misfits.extend(event_misfits(event))
        return event

    with mock.patch.object(event_log, "new_event", checked):
        yield
    assert not misfits, "\n".join(misfits[:10])


@pytest.fixture
def cast(db):
    """One person for each role, and an outsider who has every role somewhere else."""
    people = {role: accounts.add_user(role, role, "Roads").user for role in Role.values}
    for role in Role.values:
        people["outsider"] = accounts.add_user("outsider", role, "Elsewhere").user
    callers = {name: Caller(user) for name, user in people.items()}
    return SimpleNamespace(**callers, organisation=people["admin"].grants.get().organisation_id)


@pytest.fixture
def structure(cast):
    return cast.engineer.post("structures/", name="Test bridge")["id"]


@pytest.fixture(scope="session")
def bridge_file(tmp_path_factory):
    return small_bridge(tmp_path_factory.mktemp("model") / "bridge.ifc")


@pytest.fixture
def model(cast, structure, bridge_file):
    path = f"structures/{structure}/models/"
    uploaded = cast.engineer.upload(path, bridge_file.read_bytes(), "bridge.ifc")
    run_job.call(uploaded["job"])
    return cast.engineer.get(f"models/{uploaded['id']}/")


@pytest.fixture
def inspection(cast, structure):
    return cast.inspector.post("inspections/", structure=structure, date="2026-06-01")["id"]


@pytest.fixture
def record(cast, inspection):
    """Record a finding."""
    defaults = {"inspection": inspection, "type": "1303"}
    return lambda **details: cast.inspector.post("findings/", **{**defaults, **details})


@pytest.fixture
def bcf_read_in_process():
    """Spare a test with many BCF imports the start of a child for each."""
    with mock.patch("inspections.jobs.import_bcf.read_contents", lambda path, _: read_topics(path)):
        yield


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    limits = {"DIM_MAX_PHOTO_MB": "5", "DIM_LEAD_GRACE_SECONDS": "5"}
    with Site(tmp_path_factory.mktemp("site"), **limits).serving() as running:
        yield running


@pytest.fixture(scope="session")
def team(site):
    """The cast, on the real server."""
    people = {role: site.person(role, role, "--organisation", "Roads") for role in Role.values}
    outsider = site.person("outsider", "engineer", "--organisation", "Elsewhere")
    return SimpleNamespace(**people, outsider=outsider)


@pytest.fixture
def mail_server():
    with MailServer().running() as server:
        yield server


@pytest.fixture(scope="session")
def kernels():
    with running_kernels() as running:
        yield running


@pytest.fixture
def converted(kernels):
    return lambda source: convert(kernels, source)
