"""The numbers of the book, apart from its rules."""
