"""How good a text's model could have been, with the best values for some centuries."""
