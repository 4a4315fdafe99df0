"""The eclipses of a span, by each text."""
