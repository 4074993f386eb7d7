"""Work out what a model's elements are, by rules. Nothing here imports Django.

`rule_files` reads rules, whose `conditions` speak of the facts of a `subjects.Subject`, and
`engine` applies them. A `rule_sets.RuleSet` joins a file in `rules/` with the package that measures
its facts and writes its IFC classes, through `rewriting`. `child` does all that for `running`.
"""
