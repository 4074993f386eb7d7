"""Accounts, the ways to sign in, and people's roles in an organisation."""
