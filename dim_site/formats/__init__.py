"""Date formats, by language. Django has those of numbers."""
