"""The sky as seen from a place, by exact geometry."""
