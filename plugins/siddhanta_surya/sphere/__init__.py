"""The sky as seen from a place, the stars and the Earth (chapters 3, 8, 12 and 13)."""
