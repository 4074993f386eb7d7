"""The work of `dim convert`. It imports no Django, which takes as long to load as a few bridges."""

import argparse
import gc
import json
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, NoReturn

from inspections.ifc.batch import Converted, convert_files
from inspections.ifc.products import Identity
from inspections.messages import Message, gettext_noop

Translate = Callable[[str], str]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE")
    parser.add_argument("--out", required=True, type=Path, metavar="DIR")


class _QuietParser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise ValueError(message)


def run_without_django(arguments: list[str]) -> bool:
    """Run the command, or return False to leave help, other options and complaints to Django."""
    parser = _QuietParser(add_help=False)
    add_arguments(parser)
    parser.add_argument("--json", action="store_true")
    try:
        options = parser.parse_args(arguments)
        options.out.mkdir(parents=True, exist_ok=True)
    except (ValueError, OSError):
        return False
    gc.freeze()  # The collector would go through all modules, and copy their memory in each fork.

    def report(document: Any, text: str) -> None:
        print(json.dumps(document) if options.json else text, flush=True)

    convert(options.files, options.out, report, str)
    return True


def convert(
    files: list[Path], out: Path, report: Callable[[Any, str], None], translate: Translate
) -> None:
    """`report` takes the result as a document and as text. Exits with 2 if a file is refused."""
    results = convert_files(files, out)
    if good := [result for result in results if not result.error]:
        summaries = (_summary(result, translate) for result in good)
        report([_document(result, translate) for result in good], "\n".join(summaries))
    for result in results:
        if result.error:
            print(f"{result.file}: {result.error.text(translate)}", file=sys.stderr)
    if len(good) < len(results):
        sys.exit(2)


def _names(who: Identity) -> dict[str, Any]:
    return {
        "step_id": who.step_id,
        "global_id": who.global_id,
        "class": who.ifc_class,
        "name": who.name,
    }


def _document(result: Converted, translate: Translate) -> dict[str, Any]:
    return {
        "file": str(result.file),
        "glb": str(result.glb),
        "elements": [{**_names(who), "bounds": bounds} for who, bounds in result.elements],
        "skipped": [_names(who) for who in result.skipped],
        "warnings": [warning.text(translate) for warning in result.warnings],
    }


def _summary(result: Converted, translate: Translate) -> str:
    values = {"file": result.file, "glb": result.glb, "count": len(result.elements)}
    lines = [Message(gettext_noop("%(file)s: %(glb)s, elements: %(count)d"), values)]
    lines += result.warnings
    lines += [
        Message(gettext_noop("Could not be drawn: %(element)s"), {"element": who})
        for who in result.skipped
    ]
    return "\n  ".join(line.text(translate) for line in lines)
