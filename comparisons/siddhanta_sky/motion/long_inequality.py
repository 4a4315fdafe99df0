"""The great inequality of Jupiter and Saturn: a swing of their mean longitudes in about 930 years.

Meeus gives a series for it that is made for modern times and diverges in antiquity. This one
is our least-squares fit to the two planets' osculating mean longitudes in DE406, minus the
polynomials of `mean_elements`, over the whole span of that ephemeris.
"""

import numpy as np

from siddhanta import Body
from siddhanta.arrays import Floats
from siddhanta_sky.polynomials import centuries, polynomial

_PHASE = (172.775, 38.51195, 0.0018217)
_AMPLITUDE = (0.32624, -0.0015915)
_SECOND_HARMONIC = -0.00404
SHARES = {Body.JUPITER: 1.0, Body.SATURN: -2.4763}


def long_inequality(body: Body, tt: Floats) -> Floats:
    """Return what is added to the mean longitude of Jupiter or Saturn, in degrees."""
    time = centuries(tt)
    phase = np.radians(polynomial(_PHASE, time))
    swing = polynomial(_AMPLITUDE, time) * np.sin(phase) + _SECOND_HARMONIC * np.sin(2 * phase)
    return np.asarray(SHARES[body] * swing)
