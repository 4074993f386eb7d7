"""The rules of the record, each tried on the second step: next year, by two people, undone."""

import pytest


@pytest.fixture
def start(cast, structure):
    def started(date, **visit):
        return cast.inspector.post("inspections/", structure=structure, date=date, **visit)["id"]

    return started


@pytest.fixture
def german_scheme(cast, structure):
    cast.engineer.patch(f"structures/{structure}/", scheme="de")
