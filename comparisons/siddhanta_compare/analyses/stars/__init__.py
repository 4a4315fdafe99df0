"""The texts' star catalogues."""
