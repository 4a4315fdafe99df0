"""The celestial sphere, as it is seen from a place."""
