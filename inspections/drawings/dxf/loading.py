"""Open a DXF file with its text decoded, and give ezdxf a font that can show that text."""

import contextlib
import re
from pathlib import Path

import ezdxf
import font_source_sans_pro
import noto_cjk_sans_jp_regular
from ezdxf import recover
from ezdxf.document import Drawing
from ezdxf.entities import MText, MultiLeader
from ezdxf.fonts import fonts
from ezdxf.lldxf.encoding import decode_dxf_unicode
from ezdxf.lldxf.validator import is_binary_dxf_file
from ezdxf.tools.codepage import toencoding
from fontTools.ttLib import TTFont

from inspections import text_encoding
from inspections.messages import BadInput

from ..formats import DAMAGED_DXF

_LATIN_FONT = Path(font_source_sans_pro.__file__).with_name("files") / "SourceSansPro-Regular.otf"
_CJK_FONT = Path(str(noto_cjk_sans_jp_regular.FONT_PATH))
_CODE_PAGES = (*text_encoding.WINDOWS, "cp932", "gb18030", "cp949")
#: From AutoCAD 2007 on, a file should be in UTF-8.
_NEWER = re.compile(rb"\$ACADVER\s+1\s+AC10(2[1-9]|[3-9][0-9])")
_CODE_PAGE = re.compile(rb"(?i)\$DWGCODEPAGE\s+3\s+(?:ANSI_|DOS|(?=ISO))([-\w]+)")


def load(path: Path) -> Drawing:
    try:
        if is_binary_dxf_file(str(path)):
            document = ezdxf.readfile(path)
        elif encoding := _unexpected_encoding(path):
            document = _read_as(path, encoding)
        else:
            document = recover.readfile(path)[0]
    except MemoryError:
        raise
    except Exception as error:  # The parser fails in many ways.
        raise BadInput(DAMAGED_DXF) from error
    _use_font_for(_decode_texts(document))
    return document


def _read_as(path: Path, encoding: str) -> Drawing:
    try:
        return ezdxf.readfile(path, encoding=encoding)
    except (OSError, ezdxf.DXFError):
        # The forgiving reader takes no encoding. Wrong letters are better than no drawing.
        return recover.readfile(path)[0]


def _unexpected_encoding(path: Path) -> str | None:
    """Return the file's encoding, unless it is the one that ezdxf's forgiving reader would take.

    That knows only Windows's code pages. Small CAD programs name none, or another than they write.
    """
    with path.open("rb") as file:
        header = file.read(2**16)
        file.seek(0)
        texts = b"".join(line for line in file if not line.isascii())
    if not texts:
        return None
    found = _CODE_PAGE.search(header)
    page = found[1].decode() if found else ""
    named = page and (f"cp{page}" if page.isdigit() else page)
    expected = "utf-8" if _NEWER.search(header) else toencoding(page)
    for encoding in filter(None, ("utf-8", named)):
        with contextlib.suppress(LookupError):
            # One text of many may be cut off within a letter.
            read = texts.decode(encoding, "replace")
            if read.count("\ufffd") <= 0.05 * sum(not letter.isascii() for letter in read):
                return None if encoding == expected else encoding
    return text_encoding.encoding_of(texts, _CODE_PAGES)


def _decode_texts(document: Drawing) -> set[str]:
    r"""Spell out escapes such as \U+6A4B, and return the characters that are used."""
    used: set[str] = set()
    for entity in document.entitydb.values():
        if isinstance(entity, MText):
            entity.text = text = decode_dxf_unicode(entity.text)
        elif isinstance(entity, MultiLeader) and (note := entity.context.mtext):
            note.default_content = text = decode_dxf_unicode(note.default_content)
        elif entity.dxftype() in ("TEXT", "ATTRIB", "ATTDEF"):
            entity.dxf.text = text = decode_dxf_unicode(entity.dxf.text)
        else:
            continue
        used.update(text)
    return used


def _use_font_for(characters: set[str]) -> None:
    """Set all text in one font that comes with us, so that every machine draws the same."""

    def count_missing(font: Path) -> int:
        known = TTFont(font, lazy=True).getBestCmap() or {}
        return sum(ord(letter) not in known for letter in characters if letter.isprintable())

    missing = count_missing(_LATIN_FONT)
    font = _CJK_FONT if missing and count_missing(_CJK_FONT) < missing else _LATIN_FONT
    manager = fonts.font_manager
    manager.clear()
    manager.scan_folder(font.parent)
    # ezdxf falls back on Arial for every font that it does not find.
    manager.add_synonyms({font.name: "arial.ttf"}, reverse=False)
