"""Structural checks, vulnerable zones and their indicators."""
