"""The count of days, and the true places that are read from the tables."""
