"""The steps of a computation, each with its verse."""
