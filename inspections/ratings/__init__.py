"""Rating schemes as pure functions of plain data. Nothing here imports Django.

`scheme` is the interface, `kuba`, `de`, `us` and `rs` implement it, and `registry` lists them.
"""
