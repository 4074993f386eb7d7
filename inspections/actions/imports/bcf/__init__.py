"""Imports of BCF topics."""
