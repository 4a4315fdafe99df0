"""Eclipses that follow from the condition of v. 301."""

from collections.abc import Callable
from functools import partial

import numpy as np
from attrs import frozen

from siddhanta import Body, Eclipses, Place, Standing, Unit, Unsupported, note, rule
from siddhanta.arrays import Floats, Real, as_array, wrap
from siddhanta.bodies import LUMINARIES
from siddhanta.classical.contacts import JUMP_REMARK, has_jump
from siddhanta.classical.eclipse_parts import (
    ELONGATION_AT,
    Overlap,
    contacts_of,
    draw_eclipse,
    list_eclipses,
    near_daylight,
    syzygies_near_nodes,
)
from siddhanta.classical.sphere import shadow_of
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind
from siddhanta.line_marks import ours
from siddhanta.rules import NO_VERSE
from siddhanta.scoring import is_scoring
from siddhanta.wording import Lack
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.eclipses.condition import Luminaries, eclipsed_part, overlap
from siddhanta_goladipika.eclipses.passages import Passages
from siddhanta_goladipika.motion.source import Source
from siddhanta_goladipika.reading import Reading
from siddhanta_goladipika.sphere.gnomon import great_gnomon

REMARK = "Derived from v. 301: the book has no rule for the middle or the contacts."


def _refuse_transit(eclipse: Eclipse) -> None:
    if eclipse.kind == EclipseKind.TRANSIT:
        raise Unsupported(Lack("goladipika", "rule for transits"))


def _note_time(label: str, jd: float) -> None:
    remark = "the verse gives only the condition; our search gives the time"
    note(label, jd, Unit.JULIAN_DAY, "301", **ours(remark))


def _note_hour_angle(degrees: Real) -> None:
    mark = ours("the meridian's right ascension minus the body's")
    note("hour angle, westward", degrees, Unit.DEGREES, NO_VERSE, term="nata", **mark)


@rule("301", Standing.CONVENTION)
def eclipse_on(text: Eclipses, kind: EclipseKind, jd: float, place: Place) -> Eclipse | None:
    """The eclipse within a day of a date, with its contacts and their shadows.

    The middle is the greatest depth, and the contacts are where the depth is 0.
    """
    eclipse = next(iter(text.eclipses(kind, jd - 1, jd + 1.5, place)), None)
    if eclipse:
        text.derive(eclipse)
    return eclipse


@frozen
class Procedure:
    reading: Reading
    source: Source
    meridian_ascension: Callable[[Real, Place], Real]

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        return self._overlap_at(eclipse, jd).magnitude

    def draw(self, title: str, eclipse: Eclipse) -> Diagram:
        return draw_eclipse(title, eclipse, partial(self._overlap_at, eclipse))

    def luminaries(self, jd: Real, place: Place) -> Luminaries:
        sun, moon = (self.source.longitude(body, jd) for body in LUMINARIES)
        to_sun, to_moon = (self.source.hypotenuse(body, jd) for body in LUMINARIES)
        latitude = self.source.latitude(Body.MOON, jd)
        return Luminaries(sun, moon, latitude, to_sun, to_moon, self.meridian_ascension(jd, place))

    def gnomon_of_eclipsed(self, kind: EclipseKind, jd: Real, place: Place) -> Real:
        """The great gnomon of the Sun, or in a lunar eclipse of the point opposite it."""
        longitude = self.source.longitude(Body.SUN, jd) + ELONGATION_AT[kind]
        globe = self.reading.globe.at(place.latitude)
        hour_angle = self.meridian_ascension(jd, place) - globe.right_ascension(longitude)
        _note_hour_angle(wrap(hour_angle))
        return great_gnomon(self.reading, longitude, hour_angle, globe.sin_latitude)

    def _overlap_at(self, eclipse: Eclipse, jd: Real) -> Overlap:
        _refuse_transit(eclipse)
        sin_latitude = self.reading.globe.at(eclipse.place.latitude).sin_latitude
        return overlap(self.reading, eclipse.kind, self.luminaries(jd, eclipse.place), sin_latitude)

    def search(self, kind: EclipseKind, start: float, stop: float, place: Place) -> list[Eclipse]:
        globe = self.reading.globe.at(place.latitude)
        if kind == EclipseKind.SOLAR:
            globe.refuse_polar_zone()

        def moon_latitude(jd: Floats) -> Real:
            return self.source.latitude(Body.MOON, jd) / 60

        syzygy = syzygies_near_nodes(
            self.source.text, kind, start, stop, self.reading.dimensions, moon_latitude
        )

        def altitude(jd: Floats) -> Real:
            return globe.sines.arc(self.gnomon_of_eclipsed(kind, jd, place))

        if kind == EclipseKind.SOLAR and is_scoring():
            syzygy = near_daylight(syzygy, altitude, place, self.reading.dimensions.mean_radii)
        if not syzygy.size:
            return []
        with unrecorded():
            passages, middle = Passages.around(
                syzygy,
                partial(self.luminaries, place=place),
                partial(overlap, self.reading, kind, sin_latitude=globe.sin_latitude),
                can_jump=kind == EclipseKind.SOLAR,
            ).deepest()
            wanted = (as_array(passages.at(middle).depth) > 0) & (middle >= start) & (middle < stop)
            passages, middle = passages.take(np.flatnonzero(wanted)), middle[wanted]
            outer = passages.contacts(middle, lambda discs: discs.depth)
            inner = passages.contacts(middle, lambda discs: discs.inner_depth)
            remarks = [REMARK] * middle.size
            if kind == EclipseKind.SOLAR and not is_scoring():
                for n in np.flatnonzero(has_jump(lambda n, jd: passages.take(n).at(jd), middle)):
                    remarks[n] = f"{REMARK} {JUMP_REMARK}"
            times = np.vstack([middle, outer, inner])
            return list_eclipses(kind, place, passages.at(middle), times, altitude, remarks)

    @unrecorded()
    def _lambana_jumps(self, eclipse: Eclipse) -> bool:
        middle = as_array(eclipse.middle.jd)
        return bool(has_jump(lambda _, jd: self._overlap_at(eclipse, jd), middle)[0])

    def explain(self, eclipse: Eclipse) -> None:
        """Compute one eclipse again, and record its steps."""
        _refuse_transit(eclipse)
        place, stated = eclipse.place, Standing.STATED
        self.source.note("positions borrowed from", self.source.text.label)
        sin_latitude = self.reading.globe.at(place.latitude).sin_latitude
        note("Sine of latitude", sin_latitude, verse="70", term="akṣajyā", standing=stated)
        _note_time("middle, at the greatest depth", eclipse.middle.jd)
        at = self.luminaries(eclipse.middle.jd, place)
        self.source.note("tropical Sun", at.sun, Unit.LONGITUDE)
        self.source.note("tropical Moon", at.moon, Unit.LONGITUDE)
        self.source.note_latitude(Body.MOON, at.moon_latitude)
        self.source.note_hypotenuse(Body.SUN, at.sun_hypotenuse)
        self.source.note_hypotenuse(Body.MOON, at.moon_hypotenuse)
        self.source.note_meridian(at.meridian_ascension, eclipse.middle.jd, place)
        eclipsed_part(self.reading, eclipse.kind, at, sin_latitude)
        for name, moment in contacts_of(eclipse).items():
            _note_time(name, moment.jd)
            gnomon = self.gnomon_of_eclipsed(eclipse.kind, moment.jd, place)
            shadow = shadow_of(c.GNOMON, gnomon, c.RADIUS)
            note(f"shadow at {name}", shadow, Unit.ANGULAS, "116", term="chāyā", standing=stated)
        if eclipse.kind == EclipseKind.SOLAR and self._lambana_jumps(eclipse):
            note("the lambana jumps", True, verse="270", standing=stated, remark=JUMP_REMARK)
