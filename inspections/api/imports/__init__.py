"""Imports of findings from files."""

from inspections import moved

moved.stand_in_for_module(__name__)
