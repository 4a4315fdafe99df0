"""Eclipses that follow from the condition of v. 301."""

from functools import partial
from typing import Self

import numpy as np

from siddhanta import Body, Eclipses, Equations, Place, Standing, Text, Unit, note, rule
from siddhanta.arrays import Floats, Real, as_array, wrap
from siddhanta.bodies import LUMINARIES
from siddhanta.classical.contacts import JUMP_REMARK, has_jump
from siddhanta.classical.eclipse_parts import (
    Overlap,
    contacts_of,
    draw_eclipse,
    list_eclipses,
    syzygies_near_nodes,
)
from siddhanta.classical.sphere import shadow_of
from siddhanta.dates import J2000
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, Sizes
from siddhanta.rules import NO_VERSE
from siddhanta_goladipika import constants as c
from siddhanta_goladipika.borrowing import Borrower
from siddhanta_goladipika.eclipse_condition import Luminaries, eclipsed_part, overlap
from siddhanta_goladipika.eclipse_search import Passages
from siddhanta_goladipika.gnomon import great_gnomon

REMARK = "Derived from v. 301: the book has no rule for the middle or the contacts."


class DerivedEclipses(Borrower, Eclipses):
    def lunar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        return self._search(EclipseKind.LUNAR, start, stop, place)

    def solar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        self.globe.at(place.latitude).refuse_polar_zone()
        return self._search(EclipseKind.SOLAR, start, stop, place)

    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        return self._overlap_at(eclipse, jd).magnitude

    def projection(self, eclipse: Eclipse) -> Diagram:
        title = f"{self.label}: our drawing of the condition of v. 301"
        return draw_eclipse(title, eclipse, partial(self._overlap_at, eclipse))

    def derive(self, eclipse: Eclipse) -> None:
        _explain(self, eclipse)

    def procedure_for(self, source: Text, sizes: Sizes | None = None) -> Self:
        dimensions = self.dimensions.resized(sizes) if sizes else self.dimensions
        text = self.replaced(lender=source.require(Equations), dimensions=dimensions)
        # A source that lacks something is refused now, and not in the middle of a search.
        text.luminaries(J2000, Place(0, 0))
        return text

    def luminaries(self, jd: Real, place: Place) -> Luminaries:
        sun, moon = (self.borrowed_longitude(body, jd) for body in LUMINARIES)
        to_sun, to_moon = (self.borrowed_hypotenuse(body, jd) for body in LUMINARIES)
        latitude = self.borrowed_latitude(Body.MOON, jd)
        return Luminaries(sun, moon, latitude, to_sun, to_moon, self.meridian_ascension(jd, place))

    def gnomon_of_eclipsed(self, kind: EclipseKind, jd: Real, place: Place) -> Real:
        """The great gnomon of the Sun, or in a lunar eclipse of the point opposite it."""
        longitude = self.tropical_sun(jd) + (180.0 if kind == EclipseKind.LUNAR else 0.0)
        hour_angle = self.meridian_ascension(jd, place) - self.globe.right_ascension(longitude)
        remark = "the right ascension of the meridian minus that of the body"
        ours = Standing.CONVENTION
        note(
            "hour angle, westward",
            wrap(hour_angle),
            Unit.DEGREES,
            NO_VERSE,
            term="nata",
            standing=ours,
            remark=remark,
        )
        return great_gnomon(self, longitude, hour_angle, self.globe.at(place.latitude).sin_latitude)

    def _overlap_at(self, eclipse: Eclipse, jd: Real) -> Overlap:
        sin_latitude = self.globe.at(eclipse.place.latitude).sin_latitude
        return overlap(self, eclipse.kind, self.luminaries(jd, eclipse.place), sin_latitude)

    def _search(self, kind: EclipseKind, start: float, stop: float, place: Place) -> list[Eclipse]:
        sin_latitude = self.globe.at(place.latitude).sin_latitude

        def moon_latitude(jd: Floats) -> Real:
            return self.borrowed_latitude(Body.MOON, jd) / 60

        syzygy = syzygies_near_nodes(self.source, kind, start, stop, self.dimensions, moon_latitude)
        if not syzygy.size:
            return []

        def altitude(jd: Floats) -> Real:
            return self.globe.sines.arc(self.gnomon_of_eclipsed(kind, jd, place))

        with unrecorded():
            passages, middle = Passages.around(
                syzygy,
                partial(self.luminaries, place=place),
                partial(overlap, self, kind, sin_latitude=sin_latitude),
            ).deepest()
            wanted = (as_array(passages.at(middle).depth) > 0) & (middle >= start) & (middle < stop)
            passages, middle = passages.take(np.flatnonzero(wanted)), middle[wanted]
            outer = passages.contacts(middle, lambda discs: discs.depth)
            inner = passages.contacts(middle, lambda discs: discs.inner_depth)
            remarks = [REMARK] * middle.size
            if kind == EclipseKind.SOLAR:
                for n in np.flatnonzero(has_jump(lambda n, jd: passages.take(n).at(jd), middle)):
                    remarks[n] = f"{REMARK} {JUMP_REMARK}"
            times = np.vstack([middle, outer, inner])
            return list_eclipses(kind, place, passages.at(middle), times, altitude, remarks)


@rule("301", Standing.CONVENTION)
def eclipse_on(text: DerivedEclipses, kind: EclipseKind, jd: float, place: Place) -> Eclipse | None:
    """The eclipse within a day of a date, with its contacts and their shadows.

    The middle is the greatest depth, and the contacts are where the depth is nothing.
    """
    eclipse = next(iter(text.eclipses(kind, jd - 1, jd + 1.5, place)), None)
    if eclipse:
        text.derive(eclipse)
    return eclipse


def _note_search(label: str, jd: float) -> None:
    remark = "the verse gives only the condition; our search gives the time"
    note(label, jd, Unit.JULIAN_DAY, "301", standing=Standing.CONVENTION, remark=remark)


def _explain(text: DerivedEclipses, eclipse: Eclipse) -> None:
    place, stated = eclipse.place, Standing.STATED
    text.note_borrowed("positions borrowed from", text.source.label)
    sin_latitude = text.globe.at(place.latitude).sin_latitude
    note("Sine of latitude", sin_latitude, verse="70", term="akṣajyā", standing=stated)
    _note_search("middle, at the greatest depth", eclipse.middle.jd)
    at = text.luminaries(eclipse.middle.jd, place)
    text.note_borrowed("tropical Sun", at.sun, Unit.LONGITUDE)
    text.note_borrowed("tropical Moon", at.moon, Unit.LONGITUDE)
    text.note_latitude(Body.MOON, at.moon_latitude)
    text.note_hypotenuse(Body.SUN, at.sun_hypotenuse)
    text.note_hypotenuse(Body.MOON, at.moon_hypotenuse)
    text.note_meridian(at.meridian_ascension, eclipse.middle.jd, place)
    eclipsed_part(text, eclipse.kind, at, sin_latitude)
    for name, moment in contacts_of(eclipse).items():
        _note_search(name, moment.jd)
        gnomon = text.gnomon_of_eclipsed(eclipse.kind, moment.jd, place)
        shadow = shadow_of(c.GNOMON, gnomon, c.RADIUS)
        note(f"shadow at {name}", shadow, Unit.ANGULAS, "116", term="chāyā", standing=stated)
    if JUMP_REMARK in eclipse.remark:
        note("the lambana jumps", True, verse="270", standing=stated, remark=JUMP_REMARK)
