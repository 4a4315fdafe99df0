"""One text's armillary sphere, with each circle named."""
