"""Ratings and rating sheets."""
