"""The BIM Collaboration Format: a zip with a folder for each topic.

`topics` has what the versions share. `reading` takes 2.0, 2.1 and 3.0 as tools really write them,
and `writing` gives 2.1 and 3.0 as their schemas ask. Coordinates are the model's own, in metres
with Z up, as they are in BCF.
"""
