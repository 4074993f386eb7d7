"""Draw a page of a PDF. For a child process."""

from contextlib import closing
from pathlib import Path

from PIL import Image

from inspections.child_process import Record
from inspections.messages import BadInput, gettext_noop


def read_page(original: Path, number: int, longest: int) -> tuple[Image.Image, Record]:
    import pypdfium2

    try:
        with closing(pypdfium2.PdfDocument(original)) as document:
            document.init_forms()  # Or a filled-in test report would show empty fields.
            page = document[number - 1]
            # A hair less, since the size is rounded up.
            bitmap = page.render(scale=(longest - 0.01) / max(page.get_size()))
            picture, pages = bitmap.to_pil().convert("RGB"), len(document)
    except pypdfium2.PdfiumError as error:
        if error.err_code == pypdfium2.raw.FPDF_ERR_PASSWORD:
            raise BadInput(
                gettext_noop("The PDF needs a password. Add it to a finding under Documents.")
            ) from error
        raise BadInput(gettext_noop("The PDF is cut short or damaged.")) from error
    width, height = picture.size
    return picture, {"width": width, "height": height, "pages": pages, "capture": {}}
