"""The minutes only grow, and know each thing by its id."""

import html

import pytest

from inspections.jobs.mail import send_due
from inspections.models import Minutes, User
from tests.support.meetings import Meeting
from tests.support.pdf import text_of


@pytest.fixture
def groups(cast, inspection, record):
    """Group 1 has findings 1 and 2 and is rated 5. Group 2 has finding 3 and is rated 3."""
    findings = [record()["id"] for _ in range(3)]
    return [
        cast.inspector.post("groups/", inspection=inspection, name=name, findings=ids, rating=value)
        for name, ids, value in (("Girder", findings[:2], 5), ("Pier", findings[2:], 3))
    ]


@pytest.fixture
def meeting(cast, inspection, groups):
    return Meeting(cast, inspection)


@pytest.fixture
def say(cast, inspection, meeting):
    path = f"inspections/{inspection}/comments/"
    return lambda text, **body: cast.owner.post(path, text=text, review=meeting.id, **body)


@pytest.fixture
def printed(cast, meeting, client):
    """Return the minutes as the page's template gets them, once the PDF is seen to have `words`."""
    client.force_login(cast.viewer.user, "django.contrib.auth.backends.ModelBackend")

    def content(*words):
        page = client.get(f"/{meeting.path}minutes/")
        pdf = text_of(cast.viewer.get(f"{meeting.path}minutes.pdf"))
        for expected in words:
            assert expected in pdf and expected in html.unescape(page.text)
        return page.context["minutes"]

    return content


def rows(tables, title):
    """Return the rows of the table with this title, with each rating as its number."""
    found = [row for table in tables if table["title"] == title for row in table["rows"]]
    return [[cell["text"] if isinstance(cell, dict) else cell for cell in row] for row in found]


def test_a_comment_stands_under_its_own_item_whenever_it_arrives(
    cast, meeting, groups, say, printed
):
    girder, pier, _structure = (item["id"] for item in meeting.items)
    cast.engineer.post(f"{meeting.path}go/", item=girder)
    first = say("No repair needed", group=groups[1]["id"])
    say("Agreed", thread=first["id"])
    say("Only a stain", finding=groups[1]["findings"][0])
    say("Begun on the pier", item=pier)
    say("About nothing special")
    say("On no agenda", item=999, status=400)
    minutes = printed("No repair needed")
    assert [rows(item["tables"], "Discussion") for item in minutes["items"]] == [
        [],
        [
            ["owner", "Damage group 2: No repair needed"],
            ["owner", "Agreed"],
            ["owner", "Finding 3: Only a stain"],
            ["owner", "Begun on the pier"],
        ],
    ]
    assert rows(minutes["rest"], "Other discussion") == [["owner", "About nothing special"]]


def test_what_arrives_after_the_close_stands_after_the_minutes(cast, meeting, groups, say, printed):
    early = say("In time", key="early")
    cast.engineer.post(f"{meeting.path}close/")
    stored, taken = Minutes.objects.get().content, cast.viewer.get(f"{meeting.path}minutes/")
    assert not say("In time", key="early")["late"]
    assert say("From the tunnel", group=groups[1]["id"])["late"]
    cast.owner.patch(f"comments/{early['id']}/", revision=1, text="Second thoughts")
    minutes = printed("Received after the review had ended", "From the tunnel", "In time")
    assert [row[2:] for row in rows(minutes["rest"], "Received after the review had ended")] == [
        ["", "Second thoughts (edited)"],
        ["2. Pier", "Damage group 2: From the tunnel"],
    ]
    answer = cast.viewer.get(f"{meeting.path}minutes/")
    assert len(answer.pop("addenda")) == 2
    assert answer == taken and Minutes.objects.get().content == stored


def test_the_chair_is_mailed_a_late_comment_once(cast, meeting, say, settings, mailoutbox):
    settings.EMAIL_HOST = "localhost"
    for user in User.objects.all():
        User.objects.filter(pk=user.pk).update(email=f"{user.username}@example.org")
    say("In time")
    cast.engineer.post(f"{meeting.path}close/")
    late = say("From the tunnel", key="late")
    say("From the tunnel", key="late")
    send_due()
    (mail,) = mailoutbox
    assert mail.to == ["engineer@example.org"]
    assert mail.subject.startswith("A comment arrived after the review had ended")
    assert "From the tunnel" in mail.body and mail.body.endswith(f"?comment={late['id']}")


def test_a_second_decision_stands_after_the_first(cast, meeting, printed):
    meeting.vote(0, inspector=2, owner=4)
    meeting.on(0, "decide", value=2, reason="Looks sound")
    meeting.on(0, "dissent", "owner", text="Bars show")
    meeting.vote(0, inspector=3, owner=4)
    assert meeting.on(0, "decide", value=4, reason="The core says so")["objections"] == []
    meeting.on(0, "dissent", "admin", text="Written before that", decision=1)
    meeting.on(0, "dissent", "admin", text="Against nothing", decision=3, status=400)
    cast.engineer.post(f"{meeting.path}close/")
    minutes = printed("Looks sound", "The core says so", "The next decision replaced it")
    assert rows(minutes["summary"], "Decisions") == [
        ["1. Girder", "5", "2", "Looks sound"],
        ["1. Girder, decided again", "", "4", "The core says so"],
    ]
    tables = minutes["items"][0]["tables"]
    assert rows(tables, "Dissent from decision 1") == [
        ["owner", "Voted 4 Poor. Bars show"],
        ["admin", "Written before that"],
    ]
    assert rows(tables, "Dissent from decision 2") == [["inspector", "Voted 3 Defective."]]


def test_a_vote_counts_only_in_the_round_that_it_was_meant_for(meeting):
    (first,) = meeting.vote(0, inspector=2)["ballots"]
    meeting.on(0, "ballot")
    meeting.on(0, "vote", "owner", status=409, value=4, ballot=first["id"])


def test_the_owners_questions_and_a_return_are_minuted(cast, inspection, groups):
    path = f"inspections/{inspection}/"
    cast.inspector.post(f"{path}submit/")

    def ask(text):
        return cast.owner.post("questions/", inspection=inspection, subject="structure", text=text)

    ask("Long before")
    meeting = Meeting(cast, inspection)
    cast.engineer.post(f"questions/{ask('Why so bad?')['id']}/answer/", text="The girder")
    cast.owner.post(f"{path}return/", reason="Photos are missing")
    cast.inspector.post(f"{path}submit/")
    cast.engineer.post(f"{meeting.path}close/")
    text = text_of(cast.viewer.get(f"{meeting.path}minutes.pdf"))
    for words in ("Why so bad? (owner)", "The girder (engineer)", "Photos are missing"):
        assert words in text
    assert "Long before" not in text
    steps = cast.viewer.get(f"{meeting.path}minutes/")["approval_steps"]
    assert [step["kind"] for step in steps] == ["inspection.returned", "inspection.submitted"]


@pytest.mark.parametrize(
    ("votes", "spread"),
    [
        ((4, 9), "4, and 1 of 2 gave 9 Not inspectable"),
        ((4, 4, 9), "4, and 1 of 3 gave 9 Not inspectable"),
        ((2, 4, 9), "2 to 4, median 3, and 1 of 3 gave 9 Not inspectable"),
        ((9, 9), "None. All gave 9"),
    ],
)
def test_the_spread_names_votes_that_are_off_the_scale(meeting, printed, votes, spread):
    meeting.vote(0, **dict(zip(("inspector", "owner", "engineer"), votes, strict=False)))
    assert dict(printed()["items"][0]["facts"])["Spread"] == spread


def test_a_decision_that_keeps_a_groups_rating_says_so(cast, meeting, groups, printed):
    cast.engineer.post("agenda-items/", review=meeting.id, finding=groups[0]["findings"][1])
    meeting.on(2, "decide", value=5, reason="As it stands")
    (facts,) = (dict(item["facts"]) for item in printed()["items"] if "Finding" in item["title"])
    assert facts["Applies to"] == "All of “Girder”, with findings 1, 2: it stays 5 Alarming."


def test_a_decision_on_one_finding_is_told_for_its_whole_group(
    cast, inspection, meeting, groups, printed
):
    cast.engineer.post("agenda-items/", review=meeting.id, finding=groups[0]["findings"][1])
    for item in meeting.items:
        cast.engineer.post(f"{meeting.path}go/", item=item["id"])
    meeting.on(2, "decide", value=2, reason="Only a stain")
    cast.engineer.post(f"{meeting.path}close/")
    girder, pier, finding, structure = (dict(item["facts"]) for item in printed()["items"])
    step = "from 5 Alarming to 2 Acceptable."
    assert finding["Applies to"] == f"All of “Girder”, with findings 1, 2: {step}"
    assert girder["Decision"] == "None on this item. The rating is now 2 Acceptable"
    assert girder["Decided elsewhere"] == f"The decision on item 3 took the damage group {step}"
    assert pier["Decision"] == "None. The rating stays 3 Defective"
    assert structure["Decision"].endswith("went from 5 Alarming to 3 Defective")
    (improvement,) = cast.owner.get(f"inspections/{inspection}/changes/")["improvements"]
    assert improvement["cause"] == "A decision in a review"


def without(row, *names):
    return {name: value for name, value in row.items() if name not in names}


def test_minutes_in_the_format_of_the_first_release_still_print(
    cast, meeting, groups, say, printed
):
    meeting.vote(0, inspector=2, owner=4)
    meeting.on(0, "decide", value=4, reason="Bars show")
    meeting.on(0, "dissent", "inspector", text="The cover is sound")
    say("How deep?", group=groups[1]["id"])
    cast.engineer.post(f"{meeting.path}close/")
    old = without(Minutes.objects.get().content, "questions", "approval_steps") | {"format": 1}
    old["items"] = [
        without(item, "earlier_decisions", "opening_rating", "rated_group") for item in old["items"]
    ]
    old["items"][0]["decision"] = without(old["items"][0]["decision"], "ballot", "group")
    old["comments"] = [
        without(comment, "late", "finding_number", "group_number", "edited_at")
        for comment in old["comments"]
    ]
    Minutes.objects.update(content=old)
    printed("Voted 2 Acceptable. The cover is sound", "How deep?", "The rating stays 3 Defective")
    assert cast.viewer.get(f"{meeting.path}minutes/") == old


def test_what_was_said_of_a_removed_item_stays_under_it(cast, meeting, say, printed):
    girder, pier = (item["id"] for item in meeting.items[:2])
    say("No repair needed", item=girder)
    for item in (girder, pier):
        cast.engineer.delete(f"agenda-items/{item}/")
    cast.engineer.post(f"{meeting.path}close/")
    minutes = printed("No repair needed")
    (item,) = minutes["items"]
    assert item["title"] == "2. Girder"
    assert rows(item["tables"], "Discussion") == [["owner", "No repair needed"]]
    assert rows(minutes["rest"], "Not discussed") == [["1", "Rating of the structure"]]
