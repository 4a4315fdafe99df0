"""When a text's mean motions were right."""
