"""Add drawings to a structure, and name, turn, crop, scale, revise and remove them."""
