"""Direction, place and time (I.4, II.5), changes of coordinates (I.7, II.7), and parallax.

North is positive, and so is an hour angle before noon. The palabhā, the noon shadow of a gnomon of
12 aṅgulas at the equinox, has the sign of the latitude. The cara is positive when it lengthens the
day. A problem without a solution gives NaN.
"""
