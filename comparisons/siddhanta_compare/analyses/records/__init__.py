"""Checking a table of dated records against each text."""
