"""The files with which a new text starts."""
