"""Checking that a text keeps the contract of the interfaces, and suits the sky of its time."""
