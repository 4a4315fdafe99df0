"""The book's numbers, a module a subject, in the digits in which it gives them."""
