"""The values of canon files, as `verify` and `diff` both need them."""
