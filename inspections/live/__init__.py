"""WebSockets carry an inspection's events, and the shared view of a review.

A `Feed` follows one inspection's event table and fans out to the sockets of this process. A `Room`
holds what is not an event: who is there, the camera and the selection. Each socket has an
`Outbox`, so that a slow one delays nobody else.
"""
