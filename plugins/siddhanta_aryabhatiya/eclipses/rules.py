"""The verses on the duration and the size of an eclipse."""

import numpy as np

from siddhanta import Eclipses, InputError, Place, Standing, note, rule
from siddhanta.arrays import Real
from siddhanta.classical.eclipse_parts import Overlap
from siddhanta.classical.sphere import other_leg
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind
from siddhanta_aryabhatiya.constants import others


@rule("4.41-42")
def half_duration(sum_of_radii: Real, latitude: Real, relative_motion: Real) -> Real:
    """Half the duration of an eclipse, or of totality if the difference of the radii is given.

    The radii and the latitude are in minutes, and the Moon's gain on the Sun is in minutes a day.
    The result is in days.
    """
    if np.any(relative_motion <= 0):
        raise InputError("The relative motion must be positive. It is about 731 minutes a day.")
    return other_leg(sum_of_radii, latitude) / relative_motion


@rule("4.43-44")
def eclipsed_part(eclipsed: Real, eclipsing: Real, latitude: Real, along: Real = 0.0) -> Real:
    """The share of a diameter that is covered, at the middle or some way along the path.

    The two diameters, the latitude and the distance along the ecliptic are minutes.
    """
    if np.any(np.minimum(eclipsed, eclipsing) <= 0):
        raise InputError("The two diameters must be positive.")
    magnitude = Overlap(along, latitude, eclipsed, eclipsing).magnitude
    return note("magnitude", magnitude, verse="4.44" if np.any(along) else "4.43", term="grāsa")


@rule("4.47")
def is_announced(magnitude: float) -> bool:
    """Whether a solar eclipse covers more than the eighth that the Sun's glare hides."""
    return note("large enough to announce", magnitude > float(others.UNSEEN_PART))


@rule("4.38", Standing.COMMENTARY)
def eclipse_on(text: Eclipses, kind: EclipseKind, jd: float, place: Place) -> Eclipse | None:
    """The eclipse within a day of a date, by Someśvara's procedure."""
    eclipse = next(iter(text.eclipses(kind, jd - 1, jd + 1.5, place)), None)
    if eclipse:
        text.derive(eclipse)
    return eclipse
