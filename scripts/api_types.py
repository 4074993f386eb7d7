"""Generate the browser's API types and paths from the OpenAPI schema.

python scripts/api_types.py            write viewer_static/src/record/schema.d.ts
python scripts/api_types.py --check    fail if that file is stale

Run it with the Python in `.venv`, after `scripts/test.py` has installed the tools.
"""

import argparse
import json
import os
import sys
import tempfile
from pathlib import Path

import django
from environment import ROOT, VIEWER, node

TARGET = VIEWER / "src" / "record" / "schema.d.ts"


def _schema_json(scratch: Path) -> str:
    """Use the default settings, since the ranges of integers depend on the database."""
    for name in [name for name in os.environ if name.startswith("DIM_")]:
        del os.environ[name]
    os.environ.update(DIM_DATA_DIR=str(scratch), DJANGO_SETTINGS_MODULE="dim_site.settings")
    sys.path.insert(0, str(ROOT))
    django.setup()

    from drf_spectacular.generators import SchemaGenerator
    from drf_spectacular.renderers import OpenApiJsonRenderer

    from inspections import languages
    from inspections.api.core.schema import as_answered

    with languages.english():
        rendered = OpenApiJsonRenderer().render(SchemaGenerator().get_schema(public=True))
    return json.dumps(as_answered(json.loads(rendered)))


def generate() -> str:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        schema, types = Path(folder, "openapi.json"), Path(folder, TARGET.name)
        schema.write_text(_schema_json(Path(folder)), "utf-8")
        node("generator/generate.mjs", str(schema), str(types))
        return types.read_text("utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description="Generate the browser's API types.")
    parser.add_argument("--check", action="store_true", help="fail if the file is stale")
    parser.add_argument("--file", type=Path, default=TARGET, help="the file to write or check")
    arguments = parser.parse_args()
    if not arguments.check:
        arguments.file.write_text(generate(), "utf-8", newline="\n")
    elif arguments.file.read_text("utf-8") != generate():
        sys.exit("The browser's API types are stale. Run `python scripts/api_types.py` in .venv.")


if __name__ == "__main__":
    main()
