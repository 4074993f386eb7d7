"""Scans, and the candidates for damage that are found in them."""

from inspections import moved

moved.stand_in_for_module(__name__)
