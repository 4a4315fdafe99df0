"""Tables of Indian dates: from days to dates, and back."""
