"""Drawings as files: PDF, TIFF, PNG, JPEG and DXF become pages, and each page a pyramid of tiles.

`formats` tells a file's kind by its content. Each kind has a reader, which lists the file's pages
and draws one in bands from the top, so that the tiles never need a second copy of it in memory.
Readers run only in a child process: `preparing` is the parent's side, and `child` the other.
"""
