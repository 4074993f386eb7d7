"""Settings, URLs and the ASGI application: wiring only."""
