"""Stations, conjunctions, risings, horns and pātas (chapters 7 and 9 to 11)."""
