"""Read a file of many structures, with their ratings.

`reading.read_inventory` tells the three kinds apart: a `table` with columns of any name, the US
National Bridge Inventory (`nbi`), and FHWA element XML (`elements`). Each gives an
`entries.Inventory`, and `places` turns its coordinates into latitude and longitude.
`export_marks` tells the rows of the stock's own export.
"""

MAX_BYTES = 100 * 2**20
MAX_ROWS = 100_000
