"""The real conjunctions, stations, risings, pātas and stars."""
