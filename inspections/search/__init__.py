"""Lists and searches across a whole organisation, in a time that hardly depends on its size.

They are answered from narrow copies of the record, with tallies and a text index (`tables`).
Triggers mark each structure that changes (`schema`), and a reader first copies those anew
(`refresh`), so an answer is never out of date. All of it is derived: migrations and backups do not
know these tables. A list of a few structures, and any list while the copies are far behind, comes
from the record itself (`queries.lists`).
"""
