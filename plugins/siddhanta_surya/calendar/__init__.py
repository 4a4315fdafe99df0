"""The almanac and the measures of time (2.64-69 and chapter 14)."""
