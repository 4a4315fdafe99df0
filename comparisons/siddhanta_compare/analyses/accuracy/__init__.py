"""How far each text is from a reference."""
