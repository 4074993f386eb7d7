"""What damage means for an element, and for the structure. Nothing here imports Django.

A `member.Member` is an element as a solid in its own axes, intact and damaged. `sections` slices
it, and `hand_over` writes it for other programs. `checking` solves a `problem.Problem` on it:
`meshing` fills it with tetrahedra, `loading` applies supports and loads, and `elasticity` solves.
`zoning` proposes vulnerable zones, `zone_matching` knows them again in the next proposal, and
`network` turns the damage in them into indicators.
Only `problem`, `zones` and `network` are light enough for the web process.
"""

from inspections.child_process import Limits

LIMITS = Limits(seconds=900, memory_bytes=8 * 2**30)
