"""Sines and arcs without a table (II.3.1-10), with the radius 1."""

# Two parabolas: with x = arc / step, the sine is (base − x) × x / divisor.
PARABOLAS = {"first": (20, 11, 29), "second": (9, 22, 120)}
# With x = arc / 60 the sine is x, and above 30° x × (1 − 4 x² / 27).
DEGREES_IN_RADIUS = 60
CUBIC_FACTOR = 4 / 27

# The arc of a sine below the limit is 172 × sine / (2 + cosine) degrees.
ARC_FACTOR = 172
ARC_LIMIT = 0.71
