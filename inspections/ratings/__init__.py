"""Rating schemes are pure functions of plain data. Nothing here imports Django.

`scheme` is the interface, each scheme's own module implements it, and `registry` lists them.
"""
