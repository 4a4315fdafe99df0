"""Texts against a user's own observations."""
