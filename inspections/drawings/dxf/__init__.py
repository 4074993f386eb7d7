"""Read a DXF file as it would be plotted on white paper. For a child process.

ezdxf turns its entities into paths (`plotting`), `sheets` finds the pages among them, and PDFium
draws each from a PDF that is never stored.
"""
