"""One eclipse, with the texts side by side."""
