"""How many of the real eclipses each text finds, and how large its errors are."""
