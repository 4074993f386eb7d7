"""The demo: a generated bridge, generated images and an invented history, entered by actions."""
