"""The engine `skyfield`, which uses only what skyfield's manual describes."""

from functools import cached_property

from skyfield.api import Distance, Time
from skyfield.framelib import ecliptic_frame
from skyfield.positionlib import ICRF

from siddhanta import Body
from siddhanta.arrays import Floats, as_array, normalize, wrap
from siddhanta_sky.constants import EARTH_ROTATION, LIGHT_SPEED
from siddhanta_sky.delta_t import timescale
from siddhanta_sky.engines.snapshot import Snapshot
from siddhanta_sky.ephemeris import CODES, EARTH
from siddhanta_sky.geometry import latitude_of, longitude_of, unit
from siddhanta_sky.vectors import BodyVector


class SkyfieldSnapshot(Snapshot):
    @cached_property
    def nutation(self) -> Floats:
        mean_equinox = self._time.nutation_matrix()[:, 0]
        return as_array(wrap(longitude_of(self.to_ecliptic(mean_equinox))))

    @cached_property
    def obliquity(self) -> Floats:
        north_pole = self._time.M[2]
        return 90 - latitude_of(self.of_date(north_pole))

    @cached_property
    def sidereal_time(self) -> Floats:
        # skyfield turns the Earth by its own ΔT, which may not be the one that the user chose.
        correction = EARTH_ROTATION * (self.jd - self._time.ut1)
        return as_array(normalize(15 * self._time.gast + correction))

    def of_date(self, vector: Floats) -> Floats:
        return as_array(ICRF(Distance(km=vector).au, t=self._time).frame_xyz(ecliptic_frame).km)

    def _light_path(self, body: Body) -> tuple[Floats, Floats]:
        earth, target = BodyVector(self.ephemeris, EARTH), BodyVector(self.ephemeris, CODES[body])
        astrometric = earth.at(self._time).observe(target)
        # skyfield documents no way to bend light with bodies that are not from one of its files.
        direction = unit(astrometric.apparent(deflectors=()).xyz.km)
        # Its distance is in the barycentre's frame. Parallax and discs need that from the Earth.
        departure = self._time - astrometric.distance().km / LIGHT_SPEED
        distance = (target - earth).at(departure).distance().km
        return astrometric.xyz.km, direction * distance - astrometric.xyz.km

    @cached_property
    def _time(self) -> Time:
        return timescale().tt_jd(self.tt)
