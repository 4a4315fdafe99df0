"""The civil days that have an Indian date."""
