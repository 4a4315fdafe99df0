"""Spherical triangles (II.6) and changes of coordinates (II.7)."""
