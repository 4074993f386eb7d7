"""Workbooks with merged cells, number formats and errors, in each format that we read."""

import io
import zipfile
from typing import NamedTuple
from xml.sax.saxutils import escape

import xlsxwriter


class Styled(NamedTuple):
    value: float
    code: str
    #: What a spreadsheet shows for it, which an OpenDocument file stores.
    shown: str


class Failed(NamedTuple):
    error: str


def _places(rows, more):
    cells = {(r, c): cell for r, row in enumerate(rows) for c, cell in enumerate(row)}
    return {place: cell for place, cell in sorted((cells | (more or {})).items()) if cell != ""}


def xlsx(rows, merges=(), more=None):
    """Each merge is (top, left, bottom, right) from 0, and `more` has cells by row and column."""
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"in_memory": True}) as workbook:
        sheet = workbook.add_worksheet("Data")
        for merge in merges:
            sheet.merge_range(*merge, "", workbook.add_format())
        for place, cell in _places(rows, more).items():
            if isinstance(cell, Styled):
                sheet.write(*place, cell.value, workbook.add_format({"num_format": cell.code}))
            elif isinstance(cell, Failed):
                sheet.write_formula(*place, "=A1/0", None, cell.error)
            else:
                sheet.write(*place, cell)
    return output.getvalue()


def xls(rows, merges=(), more=None):
    import xlwt

    workbook, output = xlwt.Workbook(), io.BytesIO()
    sheet = workbook.add_sheet("Data", cell_overwrite_ok=True)
    for top, left, bottom, right in merges:
        sheet.merge(top, bottom, left, right)
    for (row, column), cell in _places(rows, more).items():
        if isinstance(cell, Styled):
            sheet.write(row, column, cell.value, xlwt.easyxf(num_format_str=cell.code))
        elif isinstance(cell, Failed):
            sheet.row(row).set_cell_error(column, {"#N/A": "#N/A!"}.get(cell.error, cell.error))
        else:
            sheet.write(row, column, cell)
    workbook.save(output)
    return output.getvalue()


def ods(rows, merges=(), more=None):
    spans = {
        (top, left): f't:number-rows-spanned="{bottom - top + 1}" '
        f't:number-columns-spanned="{right - left + 1}"'
        for top, left, bottom, right in merges
    }
    xml, at_row, at_column = "<t:table-row>", 0, 0
    for (row, column), cell in _places(rows, more).items():
        if row > at_row:
            gap = f'<t:table-row t:number-rows-repeated="{row - at_row - 1}"/>'
            xml += f"</t:table-row>{gap * (row > at_row + 1)}<t:table-row>"
            at_row, at_column = row, 0
        if column > at_column:
            xml += f'<t:table-cell t:number-columns-repeated="{column - at_column}"/>'
        attributes, shown = _ods_cell(cell)
        xml += f"<t:table-cell {attributes} {spans.get((row, column), '')}>"
        xml += f"<x:p>{escape(shown)}</x:p></t:table-cell>"
        at_column = column + 1
    names = {"o": "office", "t": "table", "x": "text"}.items()
    spaces = " ".join(
        f'xmlns:{p}="urn:oasis:names:tc:opendocument:xmlns:{n}:1.0"' for p, n in names
    )
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "content.xml",
            f'<o:document-content {spaces}><o:body><o:spreadsheet><t:table t:name="Data">'
            f"{xml}</t:table-row></t:table></o:spreadsheet></o:body></o:document-content>",
        )
    return output.getvalue()


def _ods_cell(cell):
    if isinstance(cell, Failed):
        return 't:formula="of:=[.A1]/0" o:value-type="string" o:string-value=""', cell.error
    if isinstance(cell, str):
        return 'o:value-type="string"', cell
    value, code, shown = cell if isinstance(cell, Styled) else (cell, "", str(cell))
    kind = "percentage" if code.endswith("%") else "float"
    return f'o:value-type="{kind}" o:value="{value}"', shown


WRITERS = {"xlsx": xlsx, "xls": xls, "ods": ods}
