"""The Moon's horns."""
