"""The `dim` command: Django's management commands, spelled with hyphens."""

import atexit
import gc
import io
import os
import sys

USAGE = """\
Usage: dim COMMAND [options]

  serve          Run the site and its background jobs
  add-user       Add a person with a role, and print an API token
  sign-in-link   Print a link that signs a person in once
  remove-user    Remove an account, keeping its name on its history
  reset-two-factor
                 Let a person who lost their second factor sign in without it
  convert        Convert IFC files into glTF
  read-damage    List the damage in an IFC or BCF file
  check-model    Check an IFC file against SeeBridge, a DMG level or an IDS
  compare-scan   Find missing material in a scan of a model
  analyse        Solve an element of an IFC file, intact and damaged
  rate           Rate a table by a national scheme
  forecast       Forecast condition from a table of ratings
  enrich         Find the elements' roles, and write the model with proper classes
  drive          Place a boring machine on a tunnel's axis, and list the ground ahead
  sample-machine Generate a boring machine to try that on
  backup         Write the whole site into one archive
  restore        Read such an archive into an empty site
  verify         Check every stored file, event chain and approval seal
  worker         Run background jobs only

`dim COMMAND --help` explains a command. `dim help` lists Django's own as well.
"""

#: These need no database and no data folder, so they start without the site.
STANDALONE = (
    "analyse",
    "check-model",
    "compare-scan",
    "convert",
    "forecast",
    "read-damage",
    "rate",
    "enrich",
    "drive",
    "sample-machine",
)


def collect_less_often() -> None:
    """Python's garbage collector would take a third of a command's time, for next to nothing."""
    gc.set_threshold(20_000, 5, 5)
    atexit.register(gc.freeze)


def _escape_what_cannot_be_printed() -> None:
    """Redirected on Windows, the output has a code page, which lacks most letters and symbols."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")


def main() -> None:
    _escape_what_cannot_be_printed()
    collect_less_often()
    arguments = sys.argv[1:]
    if arguments in ([], ["-h"], ["--help"]):
        print(USAGE, end="")
        return
    if arguments == ["--version"]:
        from importlib.metadata import version

        print(f"DIM Review {version('dim-review')}")
        return
    if arguments[0] in STANDALONE:
        _run_standalone(arguments)
        return
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "dim_site.settings")
    import django
    from django.core.management import execute_from_command_line, get_commands

    from inspections.messages import BadInput

    try:
        django.setup()
    except BadInput as error:
        _refuse(str(error))
    name = arguments[0].replace("-", "_")
    if name not in (*get_commands(), "help"):
        _refuse(f"There is no command “{arguments[0]}”. `dim --help` lists them.")
    execute_from_command_line(["dim", name, *arguments[1:]])


def _run_standalone(arguments: list[str]) -> None:
    # The work is spread over processes; numpy's own threads would only compete with them.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if arguments[0] == "convert":
        from inspections.management.conversion import run_without_django

        if run_without_django(arguments[1:]):
            return
    from django.apps import apps
    from django.conf import settings
    from django.core.management import load_command_class

    settings.configure()
    apps.populate([])
    command = load_command_class("inspections", arguments[0].replace("-", "_"))
    command.run_from_argv(["dim", *arguments])


def _refuse(reason: str) -> None:
    print(reason, file=sys.stderr)
    sys.exit(2)
