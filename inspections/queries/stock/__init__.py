"""Figures and lists about all the structures that a user may see. It only reads.

Each figure of the `overview` and the `statistics` has a `filters.Filter` that lists what it counts.
`due` says which inspections are due. `forecasts`, `plans` and `work` look ahead.
"""
