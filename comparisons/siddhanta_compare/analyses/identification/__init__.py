"""Which text gave a file of longitudes."""
