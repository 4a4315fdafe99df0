"""Our own quick test of which new moons could eclipse the Sun at a place.

It only saves time, since the book's table is then not made for those that miss by far. No result
comes from it.
"""

from collections.abc import Sequence
from itertools import compress

import numpy as np

from siddhanta import Place
from siddhanta.arrays import Floats, as_array
from siddhanta.scoring import is_scoring
from siddhanta_sarvananda.eclipses.search import Syzygy
from siddhanta_sarvananda.motion.days import mean_ghatis
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.sphere.parallax import displacement, meridian_ascension, zenith
from siddhanta_sarvananda.units import GHATIS_IN_DAY, MINUTE

# Ghaṭikās from the conjunction. Parallax cannot move an eclipse so far.
_OFFSETS = as_array(np.arange(-20, 21, 2))
# In minutes. The test takes the mean Sun of the conjunction, takes the path in straight pieces,
# and leaves out the growth of the Moon's disc. Together these move the limbs by less than 2′.
_MARGIN = 4.0
_DARK_BELOW = -5.0  # degrees of the Sun's altitude


def could_eclipse_sun(options: Options, syzygies: Sequence[Syzygy], place: Place) -> list[Syzygy]:
    """The new moons at which the limbs, as seen from the place, come near to each other.

    If the eclipses are only being scored, the Sun must also be near or above the horizon.
    """
    if options.local_method != "table" or not syzygies:
        return list(syzygies)  # the other methods have errors of their own

    def column(name: str) -> Floats:
        return as_array([getattr(each, name) for each in syzygies])[:, np.newaxis]

    days = _OFFSETS / GHATIS_IN_DAY
    time = mean_ghatis(column("jd"), place.longitude) + _OFFSETS
    ascension = meridian_ascension(column("mean_sun"), time)
    overhead = zenith(ascension, place.latitude, options.cos_obliquity, options.tangents)
    moon = column("sun") + column("moon_speed") * MINUTE * days
    shift = displacement(column("parallax"), moon - overhead.longitude, overhead.latitude)
    east = (column("moon_speed") - column("sun_speed")) * days + shift.lambana
    north = column("latitude") + column("latitude_rate") * days + shift.nati
    # The Moon's least distance from the chord between each two instants.
    along_east, along_north = np.diff(east), np.diff(north)
    east, north = east[:, :-1], north[:, :-1]
    share = -(east * along_east + north * along_north) / (along_east**2 + along_north**2)
    share = np.clip(share, 0, 1)
    distance = np.hypot(east + share * along_east, north + share * along_north)
    radii = (column("sun_diameter") + column("moon_diameter")) / 2
    misses = distance > radii + _MARGIN
    if is_scoring():
        along = np.cos(np.radians(column("sun") - overhead.longitude))
        sin_altitude = along * np.cos(np.radians(overhead.latitude))
        is_dark = sin_altitude < np.sin(np.radians(_DARK_BELOW))
        misses |= is_dark[:, :-1] & is_dark[:, 1:]
    return list(compress(syzygies, np.any(~misses, axis=1).tolist()))
