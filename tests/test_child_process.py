import os
import subprocess
import sys
from contextlib import closing, suppress

import psutil
import pytest

from inspections.child_process import Limits, ReusedChild, child_environment, run_child
from inspections.messages import BadInput
from tests.support.platforms import only_on_linux


@pytest.fixture
def child(tmp_path, monkeypatch):
    def run(body, **options):
        (tmp_path / "parser.py").write_text(
            f"import os, time\nfrom inspections.child_process import serve\n"
            f"def work(send): {body}\nserve(work)"
        )
        monkeypatch.setenv("PYTHONPATH", str(tmp_path))
        return run_child("parser", [], Limits(3, 200 * 2**20), **options)

    return run


def test_what_a_library_prints_does_not_corrupt_the_records(child):
    assert list(child("os.write(1, b'debug text'); send({'a': 1})")) == [{"a": 1}]


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("os.abort()", "crashed"),
        ("time.sleep(60)", "limit of 3 seconds"),
        ("x = b'x' * 300 * 2**20; time.sleep(60)", "limit of 200 MB"),
    ],
)
def test_a_crash_a_hang_and_a_hunger_are_named(child, body, cause):
    with pytest.raises(BadInput, match=cause):
        list(child(body))


def test_giving_up_ends_the_child(child):
    records = child("send({'pid': os.getpid()}); time.sleep(60)")
    pid = next(records)["pid"]
    records.close()
    assert not psutil.pid_exists(pid)


@pytest.fixture
def reused(tmp_path, monkeypatch):
    (tmp_path / "reader.py").write_text(
        "import os, time\nfrom inspections.child_process import BadInput, serve_requests\n"
        "serve_requests(lambda request: exec(request['do']) or {'pid': os.getpid()})"
    )
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    with closing(ReusedChild("reader", Limits(2, 200 * 2**20))) as children:
        yield children


def test_a_reused_child_outlives_a_refusal_and_ends_when_closed(reused):
    first = reused.ask({"do": "os.write(1, b'debug text')"})
    with pytest.raises(BadInput, match="No good"):
        reused.ask({"do": "raise BadInput('No good')"})
    assert reused.ask({"do": ""}) == first
    reused.close()
    assert not psutil.pid_exists(first["pid"])


@pytest.mark.parametrize(
    ("body", "cause"),
    [("os.abort()", "crashed"), ("1 / 0", "crashed"), ("time.sleep(60)", "limit of 2 seconds")],
)
def test_a_crash_or_a_hang_costs_only_its_own_request(reused, body, cause):
    first = reused.ask({"do": ""})
    with pytest.raises(BadInput, match=cause):
        reused.ask({"do": body})
    assert not psutil.pid_exists(first["pid"])
    assert reused.ask({"do": ""}) != first


#: On Windows, importing numpy hangs while another thread waits on a pipe that is standard input.
INPUT_IS_NULL = "os.path.samestat(os.fstat(0), os.stat(os.devnull))"


@only_on_linux
def test_a_childs_standard_input_is_not_the_pipe_that_it_waits_on(child):
    assert list(child(f"send({{'null': {INPUT_IS_NULL}}})")) == [{"null": True}]


@only_on_linux
def test_nor_is_that_of_a_reused_child(reused):
    reused.ask({"do": f"assert {INPUT_IS_NULL}"})


@pytest.mark.parametrize("serve", ["serve", "serve_requests"])
def test_a_busy_child_ends_with_its_parent(serve):
    work = "lambda _: (os.write(2, b'busy'), time.sleep(600))"
    program = f"import os, time; from inspections.child_process import {serve}; {serve}({work})"
    pipes = {"stdin": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(
        [sys.executable, "-c", program], env=child_environment(), **pipes
    ) as busy:
        try:
            if serve == "serve_requests":
                os.write(busy.stdin.fileno(), b"{}\n")
            assert busy.stderr.read(4) == b"busy"
            busy.stdin.close()
            assert busy.wait(30) == 1
        finally:
            busy.kill()


def test_giving_up_ends_the_childs_own_children_before_it_returns(child):
    sleeper = "__import__('subprocess').Popen([os.sys.executable, '-c', 'while True: pass'])"
    records = child(f"send({{'pid': {sleeper}.pid}}); time.sleep(60)")
    grandchild = psutil.Process(next(records)["pid"])
    records.close()
    with suppress(psutil.NoSuchProcess):
        assert grandchild.status() == psutil.STATUS_ZOMBIE
