"""The sphere at one place and moment."""
