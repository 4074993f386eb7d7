"""Rating schemes as pure functions of plain data. Nothing here imports Django."""
