"""The registered texts and their options."""
