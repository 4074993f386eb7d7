"""Call the API in the test's own process."""

import json

from django.core.files.uploadedfile import SimpleUploadedFile
from rest_framework.test import APIClient

from inspections.actions.accounts import accounts
from tests.support.answers import answer_misfits


class Caller:
    """One person with an API token. A call must succeed, unless `status` says how it fails.

    Its answer must fit the OpenAPI schema.
    """

    def __init__(self, user):
        self.user = user
        self.client = APIClient(headers={"Authorization": f"Token {accounts.issue_token(user)}"})

    def call(self, method, path, body=None, status=None, format="json"):
        path = path if path.startswith("/") else f"/api/v1/{path}"
        options = {} if method == "get" else {"format": format}
        response = getattr(self.client, method)(path, body, **options)
        expected = response.status_code == status if status else response.status_code < 300
        assert expected, (response.status_code, response.getvalue()[:500])
        assert not (misfits := answer_misfits(response)), "\n".join(misfits[:10])
        is_json = response.get("Content-Type") == "application/json"
        return json.loads(response.getvalue()) if is_json else response.getvalue()

    def get(self, path, status=None):
        return self.call("get", path, status=status)

    def list(self, path):
        return self.get(path)["results"]

    def post(self, path, status=None, **body):
        return self.call("post", path, body, status)

    def patch(self, path, status=None, **body):
        return self.call("patch", path, body, status)

    def delete(self, path, status=None):
        return self.call("delete", path, status=status)

    def upload(self, path, content, name="file", status=None, **fields):
        body = {"file": SimpleUploadedFile(name, content), **fields}
        return self.call("post", path, body, status, "multipart")
