"""Elements without a model: the templates that list them, their matching, and coverage.

A listed element stands in a *section*, such as `abutment 1`, `span 2` or `top`. Sections are keys
that never change, and `words.section_name` says what a template calls them.
"""
