"""Holding a text to the contract of the interfaces, and to the sky of its own time."""
