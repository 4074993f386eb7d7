"""HTML pages. A view finds its subject through `access` and calls an action."""
