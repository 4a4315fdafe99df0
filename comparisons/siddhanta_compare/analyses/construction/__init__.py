"""The circles that carry a body in one text."""
