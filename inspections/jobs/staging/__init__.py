"""Let a long write work on a private copy of its rows, so that nobody waits for it.

The usual actions run unchanged on that copy, the *stage*. A preview then throws it away. An import
publishes the rows that differ in one short transaction, or begins again if it was overtaken.
"""
