"""Structures, their models, and what is known of their elements."""

from inspections import moved

moved.stand_in_for_module(__name__)
