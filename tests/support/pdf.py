import pypdfium2


def pages_of(pdf):
    """Each page's text, with single blanks."""
    pages = pypdfium2.PdfDocument(pdf)
    return [" ".join(page.get_textpage().get_text_range().split()) for page in pages]


def text_of(pdf):
    return " ".join(pages_of(pdf))
