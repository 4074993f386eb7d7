"""Textured meshes from photogrammetry or a phone, as models and as scans.

`files` tells and opens them, and `obj` and `glb` read them into a `Source`. `tiling` cuts that into
a tree of tiles. Its leaves have the file's own triangles and texels (`leaves`). Each tile above
stands in for up to four others, with fewer triangles (`simplifying`) and a picture of its own
(`baking`). The root is the model's one ordinary chunk, and lists the others.
"""
