"""Parts that several texts share. They carry no verse: the rule that uses one cites its own."""
