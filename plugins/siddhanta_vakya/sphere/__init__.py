"""The ayanāṃśa, the length of the day and sunrise."""
