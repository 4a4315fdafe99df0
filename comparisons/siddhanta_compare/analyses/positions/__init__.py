"""Where each text puts each body."""
