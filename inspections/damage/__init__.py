"""Damage as geometry: shapes drawn on elements, what they cut out, and what they measure.

A `Site` holds the elements. `placing.place` lays a `Drawn` shape on them, which gives a `Mark` on
each element that it touches: a stretch of line, a patch of surface, or a lost solid.
`cutting.cut` takes lost solids out of an element, and `quantities` measures marks.
Lengths are in metres. Only `shapes` is light enough for the web process; the rest runs in a child.
"""
