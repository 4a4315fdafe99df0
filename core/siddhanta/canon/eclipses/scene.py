"""Where the two discs stand at any instant near a syzygy, for many eclipses at once."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from attrs import astuple, frozen

from siddhanta.arrays import Floats, Ints, Real, as_array, normalize
from siddhanta.bodies import Body
from siddhanta.canon.eclipses.rules import GHATIKAS_A_DAY, EclipseRules, SolarRules
from siddhanta.canon.schema import NatiFrom
from siddhanta.classical.eclipse_parts import Overlap
from siddhanta.derivation import Citation, Unit, note, unrecorded
from siddhanta.interfaces import Equations, MeanMotion
from siddhanta.places import Place
from siddhanta.roots import bisect
from siddhanta.rules import Standing

OURS = Citation("", Standing.CONVENTION, "eclipse")
GREATEST_LAMBANA_DAYS = 0.16


@frozen(eq=False)
class Elements:
    """What is found once, at each true syzygy. All but the first are in minutes of arc."""

    syzygy: Floats
    gain: Floats
    """The Moon's daily motion minus the Sun's."""
    eclipsed: Floats
    eclipsing: Floats

    def take(self, chosen: Ints) -> "Elements":
        return Elements(*(values[chosen] for values in astuple(self, recurse=False)))


class Nonagesimal(NamedTuple):
    """The highest point of the ecliptic, in degrees."""

    longitude: Real
    zenith_distance: Real


@frozen
class Scene:
    rules: EclipseRules
    source: Equations
    """The text whose Sun and Moon are used."""
    to_tropical: Callable[[Real], Real]
    """Takes Julian days, and gives what is added to the source's longitudes."""
    place: Place
    solar: SolarRules | None
    """None for a lunar eclipse."""

    def elements(self, syzygy: Floats) -> Elements:
        motions = []
        for body in (Body.SUN, Body.MOON):
            with unrecorded():
                motions.append(as_array(60 * self.source.speed(body, syzygy)))
            label = f"daily motion of the {body.label}"
            unit, remark = Unit.ARCMINUTES_A_DAY, f"the true speed by {self.source.label}"
            OURS(note, label, motions[-1], unit, term="bhukti", remark=remark)
        names = ("sun", "moon") if self.solar else ("moon", "shadow")
        eclipsed, eclipsing = (as_array(self.rules.diameters[name].at(*motions)) for name in names)
        return Elements(syzygy, motions[1] - motions[0], eclipsed, eclipsing)

    def _node(self, jd: Floats) -> Real:
        return self.source.require(MeanMotion).node(Body.MOON, jd)

    def from_node(self, jd: Floats) -> Real:
        return self.source.longitude(Body.MOON, jd) - self._node(jd)

    def moon_latitude(self, jd: Floats) -> Real:
        """Return the Moon's latitude in degrees, without the nati."""
        with unrecorded():
            if self.rules.latitude:
                return self.rules.latitude.at(self.from_node(jd))
            return self.source.latitude(Body.MOON, jd)

    def _zenith(self, jd: Floats) -> tuple[Floats, Floats]:
        """The direction of the zenith along the ecliptic: towards the equinox, and the solstice."""
        with unrecorded():
            mean_sun = self.source.require(MeanMotion).mean_longitude(Body.SUN, jd)
            sidereal_time = mean_sun + self.to_tropical(jd) + 360 * (jd % 1) + self.place.longitude
        # The core's `zenith` also finds an arc that the rounds do not need, and would slow them.
        theta = np.radians(sidereal_time)
        phi, tilt = np.radians([self.place.latitude, self.rules.obliquity])
        solstice = np.cos(phi) * np.sin(theta) * np.cos(tilt) + np.sin(phi) * np.sin(tilt)
        return np.cos(phi) * np.cos(theta), solstice

    def _tropical(self, body: Body, jd: Floats) -> Real:
        with unrecorded():
            return self.source.longitude(body, jd) + self.to_tropical(jd)

    def altitude(self, jd: Floats) -> Floats:
        """Return the altitude of the eclipsed body's point of the ecliptic, in degrees."""
        equinox, solstice = self._zenith(jd)
        point = np.radians(self._tropical(Body.SUN if self.solar else Body.MOON, jd))
        sine = equinox * np.cos(point) + solstice * np.sin(point)
        return as_array(np.degrees(np.arcsin(np.clip(sine, -1, 1))))

    def nonagesimal(self, solar: SolarRules, jd: Floats, when: str = "") -> Nonagesimal:
        equinox, solstice = self._zenith(jd)
        longitude = normalize(np.degrees(np.arctan2(solstice, equinox)))
        label = f"nonagesimal at the {when}"
        remark = "tropical, from local mean time by exact trigonometry, and not by rising times"
        OURS(note, label, longitude, Unit.LONGITUDE, term="vitribha", remark=remark)
        return Nonagesimal(longitude, solar.zenith_distance(longitude, self.place.latitude))

    def lambana_from(self, solar: SolarRules, point: Nonagesimal, jd: Floats) -> Real:
        """Return the lambana in ghaṭikās, for this nonagesimal."""
        return solar.lambana(point.longitude - self._tropical(Body.SUN, jd), point.zenith_distance)

    def nati_from(self, solar: SolarRules, point: Nonagesimal, jd: Floats) -> Real:
        """Return the nati in minutes of arc, for this nonagesimal."""
        zenith = point.zenith_distance
        if solar.nati_from is NatiFrom.MOONS_ORBIT:
            with unrecorded():
                sine = solar.sines.sin(point.longitude - self._node(jd) - self.to_tropical(jd))
            zenith = zenith - self.rules.inclination * sine / solar.sines.radius
            label = "zenith distance of the Moon's orbit there"
            solar.cited["nati_from"](note, label, zenith, Unit.DEGREES)
        return solar.nati(zenith)

    def _lambana_days(self, jd: Floats) -> Real:
        if (solar := self.solar) is None:
            return 0.0
        return self.lambana_from(solar, self.nonagesimal(solar, jd), jd) / GHATIKAS_A_DAY

    def seen_latitude(self, jd: Floats) -> Floats:
        """Return the Moon's latitude plus any nati, in minutes of arc."""
        latitude = as_array(60 * self.moon_latitude(jd))
        if (solar := self.solar) is None:
            return latitude
        return latitude + self.nati_from(solar, self.nonagesimal(solar, jd), jd)

    def delayed(self, geocentric: Floats, latest: Floats) -> Floats:
        """Return a `geocentric` time plus the lambana at `latest`, the result of the last round.

        A formula for the lambana already allows for the repetition, so it does not use `latest`.
        """
        once = self.solar is not None and self.solar.formula is not None
        return geocentric + self._lambana_days(geocentric if once else latest)

    def overlap(self, at: Elements, jd: Floats) -> Overlap:
        with unrecorded():
            if self.solar and self.solar.formula:
                low, high = jd - GREATEST_LAMBANA_DAYS, jd + GREATEST_LAMBANA_DAYS
                geocentric = bisect(lambda t: self.delayed(t, t) - jd, low, high)
            else:
                geocentric = jd - self._lambana_days(jd)
            north = self.seen_latitude(jd)
        return Overlap(at.gain * (geocentric - at.syzygy), north, at.eclipsed, at.eclipsing)
