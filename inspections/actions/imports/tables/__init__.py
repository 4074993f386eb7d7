"""Imports of findings from tables."""
