"""The JSON form of each subject.

API answers, events and the state that a client starts from all use these, which is why a client
can store an event's `data` in place of what it had.
"""
