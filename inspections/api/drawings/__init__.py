"""Routes for drawings."""
