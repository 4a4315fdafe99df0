"""The numbers of the book, apart from its rules."""

TRANSLATED = "read in the translation only"
"""The remark on what comes from chapters 7 and 8, whose Sanskrit we did not see."""
