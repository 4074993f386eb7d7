"""What would fail on Windows, as far as another system can show it."""

import ast
import json
import os
import subprocess
from pathlib import Path

import psutil
import pytest
from django.db import OperationalError, connection
from django.db.models import Value
from django.db.models.functions import Concat

from dim_site.cli import STANDALONE
from inspections import storage
from inspections.models import Element
from inspections.optional_libraries import MESHER
from tests.support.databases import ON_POSTGRES
from tests.support.files import GIRDER, ROOT
from tests.support.platforms import ASCII, CP1252, WINDOWS_FILES, only_on_linux
from tests.support.scans import bridge, ply_bytes, survey
from tests.support.server import DIM, Site, wait_for
from tests.support.tables import run_import

COMMANDS = [path.stem for path in (ROOT / "inspections/management/commands").glob("[a-z]*.py")]
#: The German scheme prints an arrow where it limits a mark, and no code page has one.
RATED = "group,S,V,D,extent\nÜberbau,4,4,4,large\n"
HISTORY = "element,year,class\nNosač,2020,1\nNosač,2021,2\nPier,2020,1\nPier,2021,1\n"


def stored_files_in_use(site):
    folder = str(Path(site.environment["DIM_DATA_DIR"], "files"))
    server = psutil.Process(site.process.pid)
    paths = {file.path for file in (*server.open_files(), *server.memory_maps())}
    return {path for path in paths if path.startswith(folder)}


@only_on_linux
def test_the_server_holds_no_stored_file_after_a_request(tmp_path, bridge_file):
    with Site(tmp_path, **WINDOWS_FILES).serving() as site:
        engineer = site.person("engineer", "engineer")
        inspection = engineer.inspection(bridge_file)
        draft = f"inspections/{inspection['id']}/"
        (model,) = engineer.get(f"structures/{inspection['structure']}/models/")["results"]
        structure = f"structures/{inspection['structure']}/"
        step_id = engineer.get(f"{structure}elements/")["results"][0]["step_id"]
        finding = engineer.post(
            "findings/", inspection=inspection["id"], type="1303", element=GIRDER
        )
        (tmp_path / "scan.ply").write_bytes(ply_bytes(survey(bridge())))
        scan = engineer.upload(f"{draft}scans/", tmp_path / "scan.ply")
        assert engineer.finished(scan["job"])["status"] == "done"
        for path in (
            f"models/{model['id']}/elements/{step_id}/",
            f"findings/{finding['id']}/level/",
            f"scans/{scan['id']}/points/0/",
            model["chunks"][0]["url"],
        ):
            engineer.send("GET", path).raise_for_status()
            wait_for(lambda: not stored_files_in_use(site), seconds=5)

        (tmp_path / "large").write_bytes(bytes(40 * 2**20))
        document = engineer.upload(f"findings/{finding['id']}/documents/", tmp_path / "large")
        with engineer.http.stream("GET", f"{site.url}/api/v1/documents/{document['id']}/original/"):
            wait_for(lambda: stored_files_in_use(site))
        wait_for(lambda: not stored_files_in_use(site), seconds=5)  # It was broken off.

        again = engineer.post(f"models/{model['id']}/convert/")
        assert engineer.finished(again["job"])["status"] == "done"
        # On Windows, importing numpy hangs while a thread waits on a pipe that is standard input.
        children = psutil.Process(site.process.pid).children()
        (worker,) = (child for child in children if "worker" in child.cmdline())
        assert Path(f"/proc/{worker.pid}/fd/0").readlink() == Path(os.devnull)


@pytest.fixture
def in_use(monkeypatch):
    """Give the number of times that Windows refuses to replace or delete a stored file."""

    def refuse(times):
        refusals = iter(range(times))

        def unless_refused(change):
            def changing(path, *arguments, **options):
                if next(refusals, None) is not None:
                    error = PermissionError(13, "The file is in use")
                    error.winerror = 32
                    raise error
                return change(path, *arguments, **options)

            return changing

        for name in ("replace", "unlink"):
            monkeypatch.setattr(Path, name, unless_refused(getattr(Path, name)))
        monkeypatch.setattr(storage, "_PATIENCE_SECONDS", 1)

    return refuse


def store(folder, content):
    (folder / "new").write_bytes(content)
    storage.keep(folder / "new", "derived/file", replace=True)
    return storage.path_of("derived/file")


def test_a_file_that_is_briefly_in_use_is_replaced_afterwards(tmp_path, in_use):
    store(tmp_path, b"old")
    in_use(2)
    assert store(tmp_path, b"new").read_bytes() == b"new"


def test_a_file_that_stays_in_use_can_be_stored_again_and_given_up(tmp_path, in_use, caplog):
    os.utime(store(tmp_path, b"same"), (0, 0))
    in_use(10**6)
    assert store(tmp_path, b"same").stat().st_mtime > 0
    with pytest.raises(PermissionError):
        store(tmp_path, b"else")
    storage.remove("derived/file")
    assert "is in use, and was not deleted" in caplog.text


@pytest.mark.parametrize("locale", [CP1252, ASCII], ids=["cp1252", "ascii"])
def test_a_rating_prints_in_any_locale(tmp_path, locale):
    (tmp_path / "table.csv").write_text(RATED, encoding="utf-8")
    command = [*DIM, "rate", tmp_path / "table.csv", "--scheme=de"]
    text, document = (
        subprocess.run([*command, *more], env=os.environ | locale, capture_output=True, check=True)
        for more in ([], ["--json"])
    )
    assert b"\\u2192" in text.stdout
    assert (b"\xdcberbau" if locale is CP1252 else b"\\xdcberbau") in text.stdout
    assert "→" in " ".join(json.loads(document.stdout.decode("ascii"))["steps"])


def test_each_commands_help_prints_in_an_ascii_locale(tmp_path):
    site = Site(tmp_path, **ASCII)
    assert set(STANDALONE) < {name.replace("_", "-") for name in COMMANDS}
    for name in COMMANDS:
        done = site.run(name.replace("_", "-"), "--help")
        assert (done.returncode, done.stderr) == (0, ""), name
        assert done.stdout.startswith("usage: dim "), name


@only_on_linux
def test_the_commands_work_with_windows_files_in_an_ascii_locale(tmp_path, bridge_file):
    site = Site(tmp_path, **ASCII, **WINDOWS_FILES)
    model = tmp_path / "Brücke.ifc"
    model.write_bytes(bridge_file.read_bytes().replace(b"'Girder'", b"'Nosa\\X2\\010D\\X0\\'"))
    (tmp_path / "scan.ply").write_bytes(ply_bytes(survey(bridge())))
    header = bridge_file.read_bytes().partition(b"DATA;")[0]
    (tmp_path / "empty.ifc").write_bytes(header + b"DATA;\nENDSEC;\nEND-ISO-10303-21;\n")
    (tmp_path / "ratings.csv").write_text(HISTORY, encoding="utf-8")
    commands = [
        ["convert", model, "--out", "converted"],
        ["read-damage", model],
        ["check-model", model, "--level", "DMG100"],
        ["compare-scan", model, "scan.ply"],
        ["enrich", model, "--rules", "bridge", "--out", "enriched.ifc"],
        ["sample-machine", "--out", "machine.ifc", "--route", "route.ifc"],
        ["drive", "machine.ifc", "route.ifc", "--driven", "50", "--out", "drive.ifc"],
        ["forecast", "ratings.csv"],
        ["add-user", "anna", "--role", "engineer"],
        ["backup", "Sicherung für heute.tar"],
        ["restore", "Sicherung für heute.tar", "--overwrite"],
        ["verify"],
    ]
    if MESHER.is_installed():
        loads = ["--support=simple", "--line-load=20", "--modulus=30", "--mesh=coarse"]
        commands.append(["analyse", model, "--element", GIRDER, *loads])
    for command in commands:
        done = site.run(*command)
        assert (done.returncode, done.stderr) == (0, ""), command
        assert done.stdout.strip(), command
    for command in (["convert", "empty.ifc", "--out", "converted"], ["read-damage", "empty.ifc"]):
        done = site.run(*command)
        assert done.returncode == 2
        assert "The IFC file has no" in done.stderr


def lacks_encoding(call):
    """Whether it reads or writes a file as text, in whatever encoding the locale has."""
    name = getattr(call.func, "attr", getattr(call.func, "id", ""))
    if any(keyword.arg == "encoding" for keyword in call.keywords):
        return False
    if name in ("read_text", "write_text"):
        return len(call.args) == (name == "write_text")
    texts = [argument.value for argument in call.args if isinstance(argument, ast.Constant)]
    has_text_mode = any(text in ("r", "w", "a", "x", "rt", "wt") for text in texts)
    opens_mail = ast.unparse(call.func) in ("backend.open", "self.open", "super().open")
    is_path_method = isinstance(call.func, ast.Attribute) and len(call.args) <= 1 and not opens_mail
    has_no_mode = not call.args and not call.keywords
    return name == "open" and is_path_method and (has_text_mode or has_no_mode)


def test_no_text_file_is_left_to_the_locales_encoding():
    assert lacks_encoding(ast.parse("path.open('w')", mode="eval").body)
    found = [
        f"{path.relative_to(ROOT)}:{node.lineno}"
        for package in ("dim_site", "inspections", "scripts")
        for path in (ROOT / package).rglob("*.py")
        for node in ast.walk(ast.parse(path.read_bytes()))
        if isinstance(node, ast.Call) and lacks_encoding(node)
    ]
    assert found == []


@pytest.mark.skipif(ON_POSTGRES, reason="Only SQLite limits the parameters.")
def test_sqlite_has_the_limit_that_it_has_on_windows(db):
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT 1 WHERE 1 IN ({', '.join(['%s'] * 32_766)})", [1] * 32_766)
        with pytest.raises(OperationalError, match="too many SQL variables"):
            cursor.execute(f"SELECT 1 WHERE 1 IN ({', '.join(['%s'] * 32_767)})", [1] * 32_767)


def test_a_lookup_takes_a_list_of_any_length(structure):
    names = ['Träger "1"', "100%s", "7", "a\\b"]
    made = Element.objects.bulk_create(
        Element(structure_id=structure, global_id=f"g{n}", name=name)
        for n, name in enumerate([*names, "Other"])
    )
    numbers = range(10**6, 10**6 + 40_000)
    texts = [*names, *map(str, numbers)]
    elements = Element.objects.order_by("pk")
    assert list(elements.filter(name__in=texts)) == made[:4]
    assert list(elements.exclude(name__in=texts)) == made[4:]
    assert list(elements.filter(pk__in=[made[1].pk, *numbers], name__in=texts)) == [made[1]]
    assert elements.filter(structure__in=[structure, *numbers]).count() == 5
    prefixed = elements.annotate(label=Concat(Value("7"), "name"))
    assert list(prefixed.filter(label__in=["77", *map(str, numbers)])) == [made[2]]
    assert elements.filter(name__in=texts).update(ifc_class="IfcBeam") == 4


def test_a_table_may_name_more_elements_than_a_query_has_parameters(cast, structure):
    rows = "".join(f"1303,Part {number}\n" for number in range(33_000))
    job = run_import(cast.inspector, structure, f"type,element\n{rows}".encode(), preview=True)
    assert (job["status"], job["result"]["findings"]) == ("done", 33_000)
