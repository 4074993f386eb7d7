"""The REST API under /api/v1/. A view finds its subject through `access` and calls an action."""
