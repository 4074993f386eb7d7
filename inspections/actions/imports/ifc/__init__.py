"""Imports of the damage in other tools' IFC files."""
