"""The book's numbers, in the form in which it gives them. Each subject has a module."""
