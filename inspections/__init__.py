"""The DIM Review app. docs/architecture.md explains its layers."""
