"""Days, mean places and true places (chapters 1 and 2)."""
