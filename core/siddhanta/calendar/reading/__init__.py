"""Reading a date as a source or its editor writes it."""
