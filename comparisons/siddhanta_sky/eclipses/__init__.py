"""Real eclipses and transits."""
