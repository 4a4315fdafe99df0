"""Conjunctions, stations, risings, pātas, horns and stars, by each text and the sky."""
