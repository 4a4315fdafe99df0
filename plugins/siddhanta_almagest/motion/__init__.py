"""Mean and true places."""
