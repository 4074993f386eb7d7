"""Keep the translations in inspections/locale/, with nothing but Python.

python scripts/translations.py update     add new texts to the .po files, and drop unused ones
python scripts/translations.py compile    write the .mo files that Django reads
"""

import os
import sys
from pathlib import Path

import polib

LOCALE = Path(__file__).resolve().parent.parent / "inspections" / "locale"


def catalogs() -> list[Path]:
    return sorted(LOCALE.glob("*/LC_MESSAGES/*.po"))


def compile_all(*, force: bool = True) -> None:
    for source in catalogs():
        target = source.with_suffix(".mo")
        if force or not target.exists() or target.stat().st_mtime < source.stat().st_mtime:
            # Another process may be reading it.
            partial = source.with_suffix(f".{os.getpid()}.mo")
            polib.pofile(str(source)).save_as_mofile(str(partial))
            partial.replace(target)


def update(path: Path) -> int:
    """Returns how many texts have no translation."""
    from extraction import texts_of

    catalog = polib.pofile(str(path), wrapwidth=0)
    known = {(one.msgid, one.msgctxt, one.msgid_plural or None): one for one in catalog}
    forms = int(catalog.metadata["Plural-Forms"].partition(";")[0].partition("=")[2])
    catalog.clear()
    for text, files in texts_of(path.stem).items():
        entry = known.get(text) or polib.POEntry(
            msgid=text.text,
            msgctxt=text.context,
            msgid_plural=text.plural or "",
            msgstr_plural=dict.fromkeys(range(forms), "") if text.plural else {},
        )
        entry.occurrences = [(file, "") for file in files[:3]]
        if "%(" in text.text and "python-format" not in entry.flags:
            entry.flags.append("python-format")
        catalog.append(entry)
    catalog.save()
    return sum(not entry.translated() for entry in catalog)


def main() -> None:
    if sys.argv[1:] not in (["update"], ["compile"]):
        sys.exit(__doc__)
    for path in catalogs() if sys.argv[1] == "update" else ():
        print(f"{path.relative_to(LOCALE)}: {update(path)} to translate")
    compile_all()


if __name__ == "__main__":
    main()
