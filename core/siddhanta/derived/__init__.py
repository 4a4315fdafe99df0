"""Events that follow from positions, for any text that has no rule of its own for them.

No verse stands behind these searches. They are ours, and the sky uses the same ones.
"""
