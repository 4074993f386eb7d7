"""Reads of the record. A query may fill a cache that can be rebuilt, and changes nothing else."""
