"""Write a record as IFC: the original's text, and our records after it.

`original` carries the model over, by way of `schema_conversion` where its schema must change.
`writing` adds the record that `exchange.native_format` describes, with `geometry` for geometry and
`properties`.
"""
