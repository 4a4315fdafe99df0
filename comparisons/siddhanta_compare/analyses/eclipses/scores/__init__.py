"""How many of the real eclipses each text finds, and how far out it is."""
