"""Finding the mistyped values of a canon file, and what was probably meant."""
