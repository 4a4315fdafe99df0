"""The constants and the tables. All are second-hand."""
