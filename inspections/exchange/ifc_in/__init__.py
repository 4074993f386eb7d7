"""Read damage from any tool's IFC file, by standard entities alone. No schema is needed.

`inspections.ifc.defects` says which products are damage. `relations` finds what each is related to,
`facts` what is said of it, `geometry` and `textures` its form, and `reading` puts these together.
`child` does all that in a process of its own.
"""
