"""What the almanac does its own way."""
