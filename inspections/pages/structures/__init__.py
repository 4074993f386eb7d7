"""Structures, their models, and what is known of their elements."""
