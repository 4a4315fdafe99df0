"""Mean and apparent places."""
