"""Read photos, videos and PDFs, and make their previews. Nothing here imports Django."""
