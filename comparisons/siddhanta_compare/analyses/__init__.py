"""A package for each subject: `compute` gives typed results, `table` and `plot` show them."""
