"""Which texts the makers of some records may have used."""
