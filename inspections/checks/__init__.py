"""Check a model against exchange requirements, and say how detailed a damage's record is.

`levels` names the checks and holds what IDS cannot say. `rules/` has the IDS files, which
`ids_files` runs through IfcTester. `checking` does all of it in a child process.
"""
