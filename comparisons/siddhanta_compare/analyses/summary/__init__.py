"""Every text in its own century, on one screen."""
