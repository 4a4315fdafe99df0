"""Conjunctions, stations, risings and pātas, by each text and the sky."""
