"""Meshes and glTF. Lengths are metres, Z up. Nothing here imports Django."""
