"""Visibility and the pātas."""
