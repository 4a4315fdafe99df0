"""The count of days, and the mean and true places (I.1-3, I.5, II.3-4)."""
