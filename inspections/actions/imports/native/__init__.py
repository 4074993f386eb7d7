"""Imports of the record that one of our own IFC exports holds."""
