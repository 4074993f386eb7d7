"""Inspections, and the findings, damage groups and measures that they record."""
