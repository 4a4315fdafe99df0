"""The Indian date of civil days, and what `convert` and `check` share with it."""
