"""Open a user's zip, with the checks of its directory that `zipfile` leaves out."""

import zipfile
from pathlib import Path


def open_zip(path: Path) -> zipfile.ZipFile:
    """Raise `BadZipFile` for a member that has no name, or lies outside the file."""
    size, archive = path.stat().st_size, zipfile.ZipFile(path)
    if not all(member.filename and 0 <= member.header_offset < size for member in archive.filelist):
        archive.close()
        raise zipfile.BadZipFile("Bad entry in the central directory")
    return archive
