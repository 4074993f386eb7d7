"""How a bridge is laid out, from its elements' geometry alone. Nothing here imports Django.

A `parts.Part` is an element with its footprint, and `contacts` finds what it rests on. `axis` fits
the line along a bridge and the level of its road. `bridge` finds its supports and spans, and
`bridges` tells several apart.
"""
