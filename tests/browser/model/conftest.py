import pytest

from tests.support.girder import FAR, model_text
from tests.support.screen import COUNT_DRAWS, button, settle


@pytest.fixture
def inspection(team, tmp_path):
    (tmp_path / "far.ifc").write_text(model_text())
    return team.engineer.inspection(tmp_path / "far.ifc")


@pytest.fixture
def look(site, team, visit, inspection):
    """Open a saved view by its link. Positions are relative to FAR."""

    def open_view(position=(5, -20, 3), target=(5, 0, 3), phone=False, **state):
        camera = {"position": list(FAR + position), "target": list(FAR + target)}
        body = {
            "structure": inspection["structure"],
            "name": "View",
            "state": {"camera": camera, **state},
        }
        view = team.engineer.post("views/", **body)["id"]
        address = f"/inspections/{inspection['id']}/?view={view}"
        page = visit(site, "engineer", address, script=COUNT_DRAWS, phone=phone)
        if phone:
            button(page, "Show the model").click()
        page.wait_for_load_state("networkidle")
        settle(page)
        return page

    return open_view
