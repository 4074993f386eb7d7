"""English and German: the catalogs, the choice, and one record read in both."""

import hashlib
import json
import re

import polib
import pytest
from django.core.exceptions import ValidationError
from django.test import Client
from django.utils import translation
from django.utils.translation import gettext

from inspections import stored_translation
from inspections.jobs.runner import run_job
from inspections.messages import PLACEHOLDER, Message
from inspections.models import CatalogEntry, Mail, Seal, User
from inspections.pages.core import number_fields
from scripts import extraction, translations
from tests.support.backup import problems
from tests.support.calls import Caller
from tests.support.pdf import text_of
from tests.support.tables import run_import

SEVERITY = {"group": "Lager", "S": 0, "V": 0, "D": 2}
WIDTH = {"name": "Width", "value": 0.35, "unit": "mm", "set": ""}


def german(caller):
    same = Caller(caller.user)
    same.client.credentials(HTTP_ACCEPT_LANGUAGE="de-CH, en;q=0.5")
    return same


def language_of(client, path, **headers):
    return re.search('<html lang="(.*?)"', client.get(path, headers=headers).text)[1]


@pytest.mark.parametrize("path", translations.catalogs(), ids=lambda path: path.stem)
def test_every_text_has_a_translation_with_its_placeholders(path):
    def marks(text):
        return set(re.findall(r"%\(\w+\)\.?\d*[a-z]|%[%d]|\{\w+\}|</?\w+", text))

    catalog = polib.pofile(str(path))
    assert "model-translated" in catalog.header.lower()
    known = {(one.msgid, one.msgctxt, one.msgid_plural or None): one for one in catalog}
    texts = extraction.texts_of(path.stem)
    assert len(texts) > 1000
    assert texts.keys() ^ known.keys() == set(), "Run scripts/translations.py update."
    assert [
        one.msgid
        for one in catalog
        for text in one.msgstr_plural.values() or [one.msgstr]
        if not one.translated() or marks(text) != marks(one.msgid + one.msgid_plural)
    ] == []


def test_stored_notes_and_warnings_are_retold_as_if_they_were_written_in_german():
    (catalog,) = (polib.pofile(str(one)) for one in translations.catalogs() if one.stem == "django")
    stored = ("ifc/notes", "damage/", "ratings/measurements", "imaging/", "analysis/", "scans/")
    templates = [
        one.msgid
        for one in catalog
        if not one.msgctxt and any(part in file for file, _ in one.occurrences for part in stored)
    ]
    assert len(templates) > 100
    forms = {"s": "Träger 1.5", "d": 7}
    with translation.override("de"):
        for template in templates:
            values = {name: forms.get(form, 2.5) for name, form in PLACEHOLDER.findall(template)}
            note = Message(template, values)
            within = Message("Finding %(number)d: %(cause)s", {"number": 3, "cause": note})
            assert stored_translation.sentence(within.text()) == within.text(gettext)


def test_the_browser_decides_until_someone_chooses(cast):
    client, wish = Client(), {"Accept-Language": "fr, de-AT;q=0.8, en;q=0.5"}
    assert language_of(client, "/sign-in/") == "en-gb"
    assert language_of(client, "/sign-in/", **{"Accept-Language": "en-US, de;q=0.9"}) == "en-gb"
    assert language_of(client, "/sign-in/", **wish) == "de"
    chosen = client.post("/language/", {"language": "en-gb", "next": "//example.org/"})
    assert (chosen.url, language_of(client, "/sign-in/", **wish)) == ("/", "en-gb")
    assert client.post("/language/", {"language": "xx"}).status_code == 400

    elsewhere = Client()
    for one in (client, elsewhere):
        one.force_login(cast.owner.user, "django.contrib.auth.backends.ModelBackend")
    assert client.post("/language/", {"language": "de", "next": "/account/"}).url == "/account/"
    assert "stammt von einem Sprachmodell" in elsewhere.get("/account/").text
    assert elsewhere.get("/api/v1/structures/0/").json()["detail"].startswith("Das gibt es nicht")
    assert cast.owner.get("structures/0/", 404)["detail"].startswith("This does not exist")
    client.post("/language/", {"language": ""})
    assert language_of(client, "/account/") == "en-gb"


@pytest.mark.parametrize("writes_german", [True, False])
def test_an_approval_in_one_language_is_read_and_verified_in_the_other(
    cast, structure, inspection, writes_german
):
    path, people = f"inspections/{inspection}/", (cast.inspector, cast.owner)
    inspector, owner = map(german, people) if writes_german else people
    cast.engineer.patch(f"structures/{structure}/", scheme="de", spans=[12.5])
    inspector.post(
        "findings/", inspection=inspection, type="1201", severity=SEVERITY, measurements=[WIDTH]
    )
    checksum = owner.post(f"{path}approve/", seq=inspector.post(f"{path}submit/")["seq"])[
        "checksum"
    ]
    sealed, reader = Seal.objects.get(), cast.viewer if writes_german else german(cast.viewer)
    snapshot = reader.client.get(f"/api/v1/seals/{sealed.pk}/snapshot/").content
    assert hashlib.sha256(snapshot).hexdigest() == checksum
    assert json.loads(snapshot)["findings"][0]["type_name"] == "Flexural cracks"
    with translation.override("en-gb" if writes_german else "de"):
        assert problems() == []

    english = ["Flexural cracks", "Width: 0.35 mm", "1 June 2026", "12.5 m", "1.8 + 0.0 = 1.8"]
    translated = ["Biegerisse", "Breite: 0,35 mm", "1. Juni 2026", "12,5 m", "1,8 + 0,0 = 1,8"]
    english += ["the worst damage is no. 1", "Zustandsnote (Germany)"]
    translated += ["Der schwerste Schaden ist Nr. 1", "Zustandsnote (Deutschland)", "Sprachmodell"]
    wanted, unwanted = (english, translated) if writes_german else (translated, english)
    report = text_of(inspector.get(f"{path}report.pdf?language={'en' if writes_german else 'de'}"))
    assert [one for one in wanted if one not in report] == []
    assert [one for one in unwanted if one in report] == []
    assert wanted[4] in reader.get(f"{path}assessment/")["steps"][0]
    event = next(one for one in reader.list(f"{path}events/") if one["kind"] == "finding.created")
    reason = "A crack of 0.35 mm" if writes_german else "Ein Riss von 0,35 mm"
    assert event["data"]["proposal"]["reason"].startswith(reason)
    reader.get(f"{path}report.pdf?language=xx", 400)


@pytest.mark.parametrize(("language", "own", "other"), [("en-gb", ".", ","), ("de", ",", ".")])
def test_a_form_reads_back_what_it_shows_and_refuses_what_may_be_a_thousand(language, own, other):
    field = number_fields.FloatField(label="Quantity")
    with translation.override(language):
        shown = field.widget.format_value(1.125)
        assert (shown, field.clean(shown), field.clean(f"2{other}5")) == (f"1{own}125", 1.125, 2.5)
        assert field.clean(f"1{other}250{own}5") == 1250.5
        for text in (f"1{other}250", f"1{other}25{own}5", f"1{own}250{own}00"):
            with pytest.raises(ValidationError):
                field.clean(text)


def test_an_agenda_and_its_minutes_follow_the_reader(cast, structure, inspection, record):
    cast.engineer.patch(f"structures/{structure}/", scheme="de")
    record(severity=SEVERITY, description="Good")
    review = german(cast.engineer).post("reviews/", inspection=inspection)["id"]
    german(cast.engineer).post(f"reviews/{review}/close/")
    for reader, titles in (
        (cast.viewer, ["Finding 1: Spalling", "Rating of the structure"]),
        (german(cast.viewer), ["Befund 1: Abplatzung", "Bewertung des Bauwerks"]),
    ):
        state = reader.get(f"inspections/{inspection}/state/")
        assert [one["title"] for one in state["items"]] == titles
        assert state["findings"][0]["description"] == "Good"
    minutes = text_of(cast.viewer.get(f"reviews/{review}/minutes.pdf?language=de"))
    assert "Befund 1: Abplatzung" in minutes and "1,6 gut" in minutes


def test_shipped_entries_are_translated_until_an_owner_renames_them(cast, structure, record):
    admin = german(cast.admin)
    record()
    (entry,) = admin.list("catalog/?search=Abplatzung")
    assert admin.get(f"findings/?structure={structure}&search=abplatz")["count"] == 1
    assert admin.get("findings/?search=abplatz")["count"] == 1
    admin.patch(f"catalog/{entry['id']}/", name=entry["name"])
    stored = CatalogEntry.objects.get(pk=entry["id"])
    assert (entry["name"], stored.name, stored.source) == ("Abplatzung", "Spalling", "kuba")
    assert admin.patch(f"catalog/{entry['id']}/", name="Spall")["name"] == "Spall"


def test_the_stock_shows_commas_but_none_in_attributes(cast, structure, inspection, record):
    cast.engineer.patch(f"structures/{structure}/", scheme="de")
    record(severity=SEVERITY)
    path = f"inspections/{inspection}/"
    cast.owner.post(f"{path}approve/", seq=cast.inspector.post(f"{path}submit/")["seq"])
    client = Client(headers={"Accept-Language": "de"})
    client.force_login(cast.owner.user, "django.contrib.auth.backends.ModelBackend")
    for page, shown in {
        "structures/?scheme=de&deciding=1.5": (">1,6<", "01.06.2026", 'value="1.5"'),
        "statistics/?by=type&threshold=1.5": (">Abplatzung<", '"1.5" selected>1,5<'),
    }.items():
        text = client.get(f"/stock/{page}").text
        assert [one for one in shown if one not in text] == []
        assert re.findall(r'="[^"]*\d,\d[^"]*"', text) == []


def test_tables_are_the_same_in_both_languages(cast, structure, inspection, record):
    record(measurements=[WIDTH])
    path = f"inspections/{inspection}/export.csv"
    assert german(cast.viewer).get(path) == cast.viewer.get(path)
    run_import(cast.inspector, structure, b"Date,Type,Description\n2027-01-05,Biegerisse,x\n")
    assert cast.viewer.get(f"findings/?structure={structure}&type=1201")["count"] == 1


def test_a_job_speaks_to_its_starter_and_a_mail_to_its_recipient(
    cast, structure, inspection, settings
):
    job = german(cast.inspector).upload(f"structures/{structure}/imports/", b"\0\1\2", "a.csv")
    run_job.call(job["job"])
    assert "Dies ist keine Tabelle" in cast.inspector.get(f"jobs/{job['job']}/")["error"]
    settings.EMAIL_HOST = "localhost"
    User.objects.filter(username="owner").update(email="owner@example.org", language="de")
    cast.inspector.post(f"inspections/{inspection}/submit/")
    assert Mail.objects.get().subject.startswith("Die Inspektion wartet auf Ihre Freigabe")
