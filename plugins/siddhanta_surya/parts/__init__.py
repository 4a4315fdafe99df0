"""The interfaces, a subject each. They only feed the rules."""
