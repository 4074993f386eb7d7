import pytest

CAMERA = {"position": [1, 2, 3], "target": [0, 0, 0]}


@pytest.fixture
def say(cast, inspection):
    path = f"inspections/{inspection}/comments/"
    return lambda who="owner", **body: getattr(cast, who).post(path, **{"text": "Hm", **body})


def test_a_thread_keeps_its_subject_view_and_sketch(cast, inspection, record, say):
    group = cast.inspector.post("groups/", inspection=inspection, findings=[record()["id"]])["id"]
    sketch = [{"points": [[2600000.001, 2, 3], [4, 5, 6]]}]
    first = say(group=group, view={"camera": CAMERA, "xray": True}, sketch=sketch)
    assert (first["view"]["camera"], first["view"]["xray"], first["sketch"]) == (
        CAMERA,
        True,
        sketch,
    )
    answer = say("engineer", thread=say("inspector", thread=first["id"])["id"])
    assert (answer["thread"], answer["group"]) == (first["id"], group)


@pytest.mark.parametrize(
    "wrong",
    [
        *({name: 99} for name in ("finding", "group", "thread")),
        {"sketch": [{"points": [[1, 2, 3]]}]},
        {"view": {"camera": CAMERA}, "sketch": [{"points": [[1, 2]]}]},
        {"view": {"photo": {"photo": 1}}, "sketch": [{"points": [[1, 2]] * 3000}] * 2},
    ],
)
def test_a_comment_that_makes_no_sense_is_refused(say, wrong):
    say(status=400, **wrong)


def test_sending_again_adds_nothing(say):
    assert say(key="a") == say(key="a") != say("engineer", key="a")


def test_a_mention_waits_until_it_is_answered_or_resolved(cast, say):
    def waiting():
        return [task["url"] for task in cast.admin.list("todo/")]

    first = say(mentions=[cast.admin.user.pk, cast.outsider.user.pk])
    assert [one["name"] for one in first["mentions"]] == ["admin"]
    assert waiting() == [f"/inspections/{first['inspection']}/?comment={first['id']}"]
    assert (
        cast.engineer.post(f"comments/{first['id']}/resolve/")["resolved_by"]["name"] == "engineer"
    )
    assert waiting() == []
    say("inspector", thread=first["id"])
    assert len(waiting()) == 1
    say("admin", thread=first["id"])
    assert waiting() == []


def test_only_its_author_edits_a_comment_and_never_blindly(cast, say):
    path = f"comments/{say()['id']}/"
    cast.engineer.patch(path, 403, revision=1, text="Mine")
    assert cast.owner.patch(path, revision=1, text="Better")["text"] == "Better"
    cast.owner.patch(path, 409, revision=1, text="From another tab")
