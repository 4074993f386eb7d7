"""A database backend: Django's own for SQLite, which can keep connections for the next thread."""
