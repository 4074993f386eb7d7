"""Accounts, the ways to sign in, and people's roles in an organisation."""

from inspections import moved

moved.stand_in_for_module(__name__)
