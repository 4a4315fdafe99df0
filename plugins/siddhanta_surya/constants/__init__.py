"""The numbers of the book, each with its verse."""
