"""Stars with their proper motion, without annual aberration or parallax."""

import numpy as np

from siddhanta import Unsupported
from siddhanta.arrays import Floats
from siddhanta.interfaces.phenomena import Star
from siddhanta_sky.constants.hipparcos import EPOCH, STARS
from siddhanta_sky.engines.snapshot import Snapshot
from siddhanta_sky.geometry import latitude_of, longitude_of
from siddhanta_sky.sphere import horizon

_MILLIARCSECOND = np.radians(1 / 3.6e6)


def star_vector(sky: Snapshot, star: Star) -> Floats:
    """Return the star's direction, in the ecliptic and true equinox of date."""
    if star.hip not in STARS:
        raise Unsupported(
            f"the sky has no place for {star.name} (HIP {star.hip}): "
            f"it holds only the {len(STARS)} stars of the bundled catalogues"
        )
    ascension, declination, eastward, northward = STARS[star.hip]
    outward = np.array([np.cos(ascension), np.sin(ascension), 0.0])
    direction = outward * np.cos(declination) + [0.0, 0.0, np.sin(declination)]
    east = np.cross([0.0, 0.0, 1.0], outward)
    motion = (eastward * east + northward * np.cross(direction, east)) * _MILLIARCSECOND
    return sky.of_date(direction[:, None] + motion[:, None] * ((sky.tt - EPOCH) / 365.25))


def star_coordinates(sky: Snapshot, star: Star) -> Floats:
    """Return rows of longitude and latitude, which are polar if the text's entry is."""
    ecliptic = star_vector(sky, star)
    if not star.polar:
        return np.array([longitude_of(ecliptic), latitude_of(ecliptic)])
    equatorial = sky.to_equator(ecliptic)
    longitude = horizon.culminating_longitude(longitude_of(equatorial), sky.obliquity)
    of_ecliptic = horizon.ecliptic_declination(longitude, sky.obliquity)
    return np.array([longitude, latitude_of(equatorial) - of_ecliptic])
