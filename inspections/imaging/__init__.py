"""Read photos and make their previews. Nothing here imports Django."""
