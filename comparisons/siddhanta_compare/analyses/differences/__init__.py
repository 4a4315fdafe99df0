"""How two canons differ, value by value."""
