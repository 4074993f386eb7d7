"""The files that commands read and write."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from django.utils.translation import gettext as _

from inspections.errors import Invalid


def existing(path: Path) -> Path:
    if not path.is_file():
        raise Invalid(_("%(name)s: There is no such file.") % {"name": path})
    return path


def check_target(out: Path, inputs: Iterable[Path]) -> None:
    if out.is_dir() or not out.parent.is_dir():
        raise Invalid(_("%(name)s: --out needs a file in a folder that exists.") % {"name": out})
    if out.exists() and any(one.exists() and out.samefile(one) for one in inputs):
        raise Invalid(_("%(name)s: --out would overwrite the model.") % {"name": out})


@contextmanager
def writing_to(out: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        values = {"folder": out, "cause": error.strerror}
        raise Invalid(_("Cannot write to %(folder)s: %(cause)s.") % values) from error
