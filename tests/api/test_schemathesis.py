"""Schemathesis on our own schema: whatever it sends, the server does not fail, and what it
answers fits the schema.

Random ids would end at 404, so each request is also sent blended into a valid one, taken from the
access test. Every request is rolled back. The thorough run also sends each request unblended, and
includes the slow operations. DIM_TEST_FUZZ sets the examples for each operation.
"""

import json
import os
import re
import traceback
from collections import defaultdict
from urllib.parse import parse_qsl, urlsplit

import hypothesis
import pytest
import requests
import schemathesis
from django.db import transaction
from hypothesis import strategies
from schemathesis import GenerationMode

from tests.access.cases import cases
from tests.access.world import world  # noqa: F401
from tests.support.answers import answer_misfits

EXAMPLES = int(os.environ.get("DIM_TEST_FUZZ", "2"))
#: Each of these starts a child that takes seconds, and has tests of its own.
SLOW = re.compile(r"\.(pdf|bcf|ifc|ifczip)$|/drive/scene/$")

schemathesis.serializer.alias("application/offset+octet-stream", "application/octet-stream")


def valid_request(operation, known):
    pattern = re.sub(r"\\{\w+\\}", "[^/]+", re.escape(operation.path))
    fitting = [
        case
        for case in known
        if case.method == operation.method.upper()
        and re.fullmatch(pattern, urlsplit(case.path).path)
    ]
    return fitting[0]


def blends(generated, valid):
    """The valid values, with each generated one in turn, and then with all that they lack."""
    if not isinstance(generated, dict):
        return [valid]
    return [*({**valid, name: value} for name, value in generated.items()), generated | valid]


def requests_for(case, valid, thorough):
    """The generated request as it is, and then its blends."""
    if thorough or not case.path_parameters:
        sent = case.as_transport_kwargs(base_url="http://testserver")
        parts = ("url", "params", "json", "data", "files", "headers")
        yield {name: sent.get(name) for name in parts}
    path, _, query = valid.path.partition("?")
    url, query = f"http://testserver{path}", dict(parse_qsl(query))
    body = dict(valid.body)
    file = body.pop("file", None)

    def request(params, fields):
        if file is None:
            return {"url": url, "params": params, "json": None if valid.method == "GET" else fields}
        texts = {name: str(value) for name, value in fields.items() if name != "file"}
        return {"url": url, "params": params, "data": texts, "files": {"file": ("file", file)}}

    for params in blends(case.query, query):
        yield request(params, body)
    for fields in blends(case.body, body):
        yield request(query, fields)


class Trial:
    def __init__(self):
        self.seen, self.statuses, self.faults = set(), defaultdict(set), {}

    def send(self, client, operation, options):
        try:
            request = requests.Request(operation.method, **options).prepare()
        except (TypeError, ValueError, requests.RequestException):
            return  # HTTP cannot carry it.
        if (key := repr((request.method, options))) in self.seen:
            return
        self.seen.add(key)
        kind = request.headers.get("Content-Type", "")
        with transaction.atomic():
            try:
                answer = client.generic(
                    request.method, request.url, request.body or b"", kind, HTTP_UPLOAD_OFFSET="0"
                )
                answer.getvalue()
                assert answer.status_code < 500, answer.getvalue()
                assert not (misfits := answer_misfits(answer)), misfits
                self.statuses[operation.label].add(answer.status_code)
            except Exception as error:
                place = traceback.extract_tb(error.__traceback__)[-1]
                said = f"{error!r:.300} at {place.filename}:{place.lineno} for {key:.600}"
                self.faults.setdefault((operation.label, type(error).__name__), said)
            transaction.set_rollback(True)


@pytest.mark.parametrize("thorough", [False, True], ids=["quick", "thorough"])
def test_no_request_makes_the_server_fail(cast, world, settings, thorough):  # noqa: F811
    settings.MAX_WRITES_PER_SECOND = 10**6
    settings.EMAIL_HOST = "localhost"
    trial, known = Trial(), cases(world)
    schema = schemathesis.openapi.from_dict(json.loads(cast.engineer.get("schema/")))
    schema.config.generation.update(with_security_parameters=False)
    operations = [found.ok() for found in schema.get_all_operations()]
    if not thorough:
        operations = [one for one in operations if not SLOW.search(one.path)]
    for operation in operations:
        valid = valid_request(operation, known)
        role = "engineer" if "engineer" in valid.allowed else min(valid.allowed)
        fuzz(trial, getattr(cast, role).client, operation, valid, thorough)
    assert not trial.faults, "\n".join(f"{key}: {said}" for key, said in trial.faults.items())
    assert [
        one.label for one in operations if min(trial.statuses[one.label], default=500) >= 300
    ] == []
    print(f"{len(trial.seen)} requests to {len(operations)} operations")


def fuzz(trial, client, operation, valid, thorough):
    examples = EXAMPLES if thorough or operation.body or operation.query else 1

    @hypothesis.settings(max_examples=examples, suppress_health_check=list(hypothesis.HealthCheck))
    @hypothesis.given(
        strategies.one_of(operation.as_strategy(generation_mode=mode) for mode in GenerationMode)
    )
    def send(case):
        for options in requests_for(case, valid, thorough):
            trial.send(client, operation, options)

    send()
