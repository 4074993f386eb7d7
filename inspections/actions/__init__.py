"""Every write, as a named use case.

An action takes the acting user first, asks `access`, and raises a `Refusal` from `errors` if it
cannot go ahead. Changes to an inspection are made inside `core.changes.changing`, which writes
them and their events in one transaction. A subject imports only those that pyproject.toml lists
below it.
"""
