"""The roles of a bridge's elements.

`members` has the facts that rules/bridge.toml speaks of, and `role_search` applies it. `sections`
fits girders, `places` words a point, and `writing` gives the IFC classes and bridge parts.
"""
