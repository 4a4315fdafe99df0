"""What the tests of the Sūryasiddhānta share, with exact trigonometry to hold its rules to."""

import numpy as np

from siddhanta import Place
from siddhanta_surya import Suryasiddhanta

TEXT = Suryasiddhanta()
UJJAIN = Place(23 + 10 / 60, 75 + 47 / 60)
"""As Burgess and Whitney place it."""
R = 3438


def some(found):
    """The list itself. A loop over an empty one would test nothing."""
    assert found
    return found


def sin(degrees):
    return np.sin(np.radians(degrees))


def cos(degrees):
    return np.cos(np.radians(degrees))


def asin(sine):
    return np.degrees(np.arcsin(sine))


def direction(hour_angle, declination, latitude):
    """East, north and up, from degrees."""
    outward = cos(declination) * cos(hour_angle)
    return (
        -cos(declination) * sin(hour_angle),
        sin(declination) * cos(latitude) - outward * sin(latitude),
        sin(declination) * sin(latitude) + outward * cos(latitude),
    )


def on_equator(longitude, latitude=0.0):
    """Right ascension and declination, with the text's obliquity of 24°."""
    y = cos(latitude) * sin(longitude) * cos(24) - sin(latitude) * sin(24)
    z = cos(latitude) * sin(longitude) * sin(24) + sin(latitude) * cos(24)
    return np.degrees(np.arctan2(y, cos(latitude) * cos(longitude))), asin(z)


def oblique_ascension(longitude, body_latitude, latitude):
    ascension, declination = on_equator(longitude, body_latitude)
    return ascension - asin(np.tan(np.radians(declination)) * np.tan(np.radians(latitude)))
