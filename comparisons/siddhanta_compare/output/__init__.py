"""Tables and figures: their layout, their formats and their style."""
