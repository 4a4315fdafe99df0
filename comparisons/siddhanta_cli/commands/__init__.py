"""A module for each group of commands. A command is the function of its name."""
