"""When a body can be seen."""
