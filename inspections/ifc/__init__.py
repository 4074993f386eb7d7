"""Read and write IFC. Nothing here imports Django, and native readers run only in a child."""
