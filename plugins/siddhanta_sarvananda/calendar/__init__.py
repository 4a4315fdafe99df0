"""The book's own calendar rules (I.2.42-43, II.2-3). Sunday is weekday 1, and Saturday 0."""
