"""Lists of eclipses, put together from the rules for many syzygies at once."""

from contextlib import suppress
from functools import partial

import numpy as np
from attrs import frozen

from siddhanta import (
    Equations,
    InputError,
    MeanMotion,
    OutOfRange,
    Place,
    Standing,
    Text,
    Unit,
    Unsupported,
    note,
)
from siddhanta.arrays import Floats, Real, Truth, absolute, as_array, clip, normalize, where
from siddhanta.bodies import LUMINARIES
from siddhanta.classical.eclipse_parts import near_daylight
from siddhanta.classical.results import build_eclipse
from siddhanta.classical.syzygies import FULL_MOON, NEW_MOON
from siddhanta.dates import J2000
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType, Moment, Sizes
from siddhanta.scoring import is_scoring
from siddhanta.wording import Lack
from siddhanta_surya.eclipses import projection
from siddhanta_surya.eclipses.contacts import grasa_at, lunar_circumstances
from siddhanta_surya.eclipses.solar import parallax_at_place, solar_circumstances
from siddhanta_surya.eclipses.syzygy import Syzygy, nearest_syzygy, syzygies, syzygy_elements
from siddhanta_surya.eclipses.valana import ayana_valana, minutes_in_angula, valana
from siddhanta_surya.marks import NAME
from siddhanta_surya.motion.equations import true_declination
from siddhanta_surya.readings import LatitudesAbout, SyzygySteps, ValanaNata
from siddhanta_surya.sines import RADIUS, arc
from siddhanta_surya.sphere.diurnal import ascensions, day_circle
from siddhanta_surya.sphere.gnomon import sanku_at
from siddhanta_surya.sphere.local import local_sun
from siddhanta_surya.sphere.parallax import Readings, nati
from siddhanta_surya.units import NADIS

_LATITUDE_DRIFT = 20
"""Arcminutes. The latitude cannot change so much between the conjunction and the middle."""
# The book's term for each instant, and its verse in a lunar and in a solar eclipse.
_INSTANTS = {
    "first contact": ("pragraha", "4.16", "5.16-17"),
    "immersion": ("nimīlana", "4.17", "5.17"),
    "middle": ("madhyagrahaṇa", "4.16", "5.9"),
    "emersion": ("unmīlana", "4.17", "5.17"),
    "last contact": ("mokṣa", "4.16", "5.16-17"),
}


@frozen
class EclipseCalculator:
    """Finds the eclipses of one text's Sun and Moon, with the chosen readings of the verses."""

    source: Equations
    sizes: Sizes
    readings: Readings
    latitudes_about: LatitudesAbout
    valana_nata: ValanaNata
    syzygy_steps: SyzygySteps
    meridian: float

    @staticmethod
    def usable_source(text: Text) -> Equations:
        """Return `text`, or raise `Unsupported` now if a search would find that it lacks a rule."""
        source = text.require(Equations)
        text.require(MeanMotion)
        if not set(LUMINARIES) <= set(source.bodies):
            raise Unsupported(f"An eclipse needs the Sun and the Moon, and {text.label} lacks one")
        with unrecorded(), suppress(OutOfRange):
            syzygy_elements(source, J2000)
        return source

    def predict(self, kind: EclipseKind, start: float, stop: float, place: Place) -> list[Eclipse]:
        solar = kind == EclipseKind.SOLAR
        if solar:
            ascensions(place.latitude)  # A place where the rules fail is refused for any span.
        with unrecorded():
            jd = syzygies(self.source, NEW_MOON if solar else FULL_MOON, start, stop)
            if jd.size:
                syzygy = syzygy_elements(self.source, jd, self.sizes)
                jd = jd[_may_be_eclipsed(syzygy, solar, self.readings)]
                if solar and is_scoring():
                    radii = float(np.mean(syzygy.discs.moon + syzygy.discs.sun)) / 2
                    jd = near_daylight(jd, partial(self._sun_altitude, place), place, radii)
            found = Calculation(self, solar, jd, place).predictions() if jd.size else []
        return [eclipse for eclipse in found if start <= eclipse.middle.jd < stop]

    def _sun_altitude(self, place: Place, jd: Floats) -> Real:
        sun = local_sun(self.source, jd, place)
        return arc(sanku_at(sun.hour_angle, sun.declination, place.latitude))

    def recalculate(self, eclipse: Eclipse) -> "Calculation":
        """Return the calculation behind one eclipse, and record its steps."""
        if eclipse.kind == EclipseKind.TRANSIT:
            raise Unsupported(Lack(NAME, "rule for transits"))
        solar = eclipse.kind == EclipseKind.SOLAR
        calculation = Calculation(self, solar, eclipse.middle.jd, eclipse.place)
        if not np.all(calculation.found.grasa > 0):
            raise InputError(f"{NAME} has no eclipse then. Give one that it has predicted.")
        return calculation


@frozen
class _Aspect:
    """The eclipsed body at one instant, with the Moon's latitude as it is seen."""

    tropical: Real
    declination: Real
    hour_angle: Real
    half_day: Real
    latitude: Real


class Calculation:
    """The eclipses at the new or full moons that are nearest to one instant, or to many."""

    def __init__(
        self, calculator: EclipseCalculator, solar: bool, near_jd: Real, place: Place
    ) -> None:
        jd, self._syzygy = nearest_syzygy(
            calculator.source,
            near_jd,
            not solar,
            calculator.syzygy_steps,
            calculator.meridian,
            calculator.sizes,
        )
        self._calculator, self._solar, self._jd, self._place = calculator, solar, jd, place
        self._parallax = parallax_at_place(calculator.source, jd, place, calculator.readings)
        discs = self._syzygy.discs
        if solar:
            self._eclipser, self._eclipsed = discs.moon, discs.sun
            self.found = solar_circumstances(
                self._syzygy, self._parallax, calculator.latitudes_about
            )
        else:
            self._eclipser, self._eclipsed = discs.shadow, discs.moon
            self.found = lunar_circumstances(self._syzygy)

    def _aspect(self, nadis: Real) -> _Aspect:
        days, place = nadis / NADIS, self._place
        with unrecorded():
            sun = local_sun(self._calculator.source, self._jd + days, place)
            latitude = self._syzygy.latitude(days)
            if self._solar:
                seen = latitude + self._parallax(days)[1]
                half_day = sun.circle.half_day
                return _Aspect(sun.tropical, sun.declination, sun.hour_angle, half_day, seen)
            moon = self._syzygy.moon_after(days)
            declination = true_declination(moon, latitude / 60)
            half_day = day_circle(declination, place.latitude).half_day
            return _Aspect(moon, declination, sun.hour_angle_of(moon), half_day, latitude)

    def _moments(self, nadis: Real, side: int, inner: bool = False) -> list[Moment | None]:
        """Return one `Moment` for each eclipse, or None where it has no such contact.

        The `side` is −1 before the middle, 0 at the middle and +1 after it.
        """
        happens = ~np.isnan(as_array(nadis))
        nadis = np.where(happens, nadis, 0.0)
        aspect = self._aspect(nadis)
        at_contact = self.found.half_sum - self._eclipsed if inner else self.found.half_sum
        apart = at_contact if side else absolute(aspect.latitude)
        ayana = ayana_valana(aspect.tropical)
        toward = projection.position_angle(self._solar, side, apart, aspect.latitude, ayana)
        # Within the larger disc, the limbs touch on the side away from its centre.
        angle = normalize(toward + 180) if inner else toward
        altitude = arc(sanku_at(aspect.hour_angle, aspect.declination, self._place.latitude))
        columns = (self._jd + nadis / NADIS, altitude, angle)
        rows = zip(happens.tolist(), *(as_array(each).tolist() for each in columns), strict=True)
        return [
            Moment(jd, height > 0, height, direction) if real else None
            for real, jd, height, direction in rows
        ]

    def predictions(self) -> list[Eclipse]:
        found, solar = self.found, self._solar
        with unrecorded():
            rows = zip(
                self._moments(found.first.nadis, -1),
                self._moments(found.immersion.nadis, -1, inner=True),
                self._moments(found.middle, 0),
                self._moments(found.emersion.nadis, 1, inner=True),
                self._moments(found.last.nadis, 1),
                as_array(found.grasa).tolist(),
                as_array(self._eclipsed).tolist(),
                strict=True,
            )
        return [
            build_eclipse(
                EclipseKind.SOLAR if solar else EclipseKind.LUNAR,
                EclipseType.TOTAL if grasa > diameter else EclipseType.PARTIAL,
                self._place,
                grasa / diameter,
                first=first,
                second=second,
                middle=middle,
                third=third,
                last=last,
                remark=_remark(solar, grasa, diameter),
            )
            for first, second, middle, third, last, grasa, diameter in rows
            if middle and grasa > 0
        ]

    def phase(self, jd: Real) -> Real:
        self._need_contacts()
        found = self.found
        nadis = (jd - self._jd) * NADIS
        inside = (nadis > found.first.nadis) & (nadis < found.last.nadis)
        nadis = where(inside, nadis, found.middle)
        before = nadis < found.middle
        true_half = absolute(where(before, found.first.nadis, found.last.nadis) - found.middle)
        mean_half = where(before, found.first.mean_half, found.last.mean_half)
        ratio = mean_half / clip(true_half, 1e-9, np.inf)
        latitude = self._aspect(nadis).latitude
        phase = grasa_at(nadis - found.middle, self._syzygy.gain, latitude, found.half_sum, ratio)
        return where(inside, clip(phase.grasa / self._eclipsed, 0.0, np.inf), 0.0)

    def _note_instant(self, name: str, nadis: Real) -> None:
        term, lunar_verse, solar_verse = _INSTANTS[name]
        verse = solar_verse if self._solar else lunar_verse
        jd = self._jd + nadis / NADIS
        note(name, jd, Unit.JULIAN_DAY, verse, term=term, standing=Standing.STATED)

    def drawing(self) -> Diagram:
        """The projection of the eclipse, all of it at the scale of its middle."""
        self._need_contacts()
        found, latitude, reading = self.found, self._place.latitude, self._calculator.valana_nata
        instants = {
            "first contact": found.first.nadis,
            "middle": found.middle,
            "last contact": found.last.nadis,
        }
        aspects, tilts = [self._aspect(nadis) for nadis in instants.values()], []
        for (name, nadis), aspect in zip(instants.items(), aspects, strict=True):
            self._note_instant(name, nadis)
            tilt = valana(aspect.tropical, aspect.hour_angle, aspect.half_day, latitude, reading)
            tilts.append(float(tilt.angulas))
        if found.grasa > self._eclipsed:
            self._note_instant("immersion", found.immersion.nadis)
            self._note_instant("emersion", found.emersion.nadis)
        scale = minutes_in_angula(aspects[1].hour_angle, aspects[1].half_day)
        first, middle, last = (float(aspect.latitude / scale) for aspect in aspects)
        return projection.chedyaka(
            self._solar,
            float(self._eclipser / scale),
            float(self._eclipsed / scale),
            (first, middle, last),
            (tilts[0], tilts[1], tilts[2]),
        )

    def _need_contacts(self) -> None:
        if np.isnan(self.found.first.nadis + self.found.last.nadis).any():
            raise Unsupported(
                "with the latitudes about the conjunction, this eclipse has no contacts"
            )


def _remark(solar: bool, grasa: float, diameter: float) -> str:
    if not projection.can_be_seen(solar, grasa, diameter):
        return "too slight to be noticed (6.13)"
    return "" if solar else f"{projection.moon_colour(grasa / diameter)} (6.23)"


def _may_be_eclipsed(syzygy: Syzygy, solar: bool, readings: Readings) -> Truth:
    """Return whether the latitude is within a wide limit of ours. The text states no limit."""
    discs = syzygy.discs
    limit = (discs.moon + (discs.sun if solar else discs.shadow)) / 2
    if solar:
        limit = limit + nati(RADIUS, readings.nati_rule) + _LATITUDE_DRIFT
    return absolute(syzygy.latitude(0.0)) < limit
