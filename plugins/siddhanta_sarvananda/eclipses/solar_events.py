"""One solar eclipse at a place, by whichever of the book's four methods is chosen."""

from collections.abc import Callable

import numpy as np
from attrs import evolve, frozen

from siddhanta import Place, Unit, note
from siddhanta.arrays import Real, as_array, shaped_like, wrap
from siddhanta.classical.results import build_eclipse
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, Moment
from siddhanta.line_marks import ours
from siddhanta.scoring import is_scoring
from siddhanta_sarvananda.eclipses import altitudes, solar, valanas
from siddhanta_sarvananda.eclipses.drawings import draw_rows
from siddhanta_sarvananda.eclipses.elements import Elements
from siddhanta_sarvananda.eclipses.lunar import eclipse_chance
from siddhanta_sarvananda.eclipses.many_places import many_places_row
from siddhanta_sarvananda.eclipses.nonagesimal import zenith_in_five_steps
from siddhanta_sarvananda.eclipses.observer import Observer, observer_at
from siddhanta_sarvananda.eclipses.search import Syzygy, SyzygyFinder
from siddhanta_sarvananda.eclipses.solar import LocalPhases, Row
from siddhanta_sarvananda.marks import STATED
from siddhanta_sarvananda.motion.days import civil_origin
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.sphere.conversions import equatorial_exactly
from siddhanta_sarvananda.sphere.parallax import meridian_ascension
from siddhanta_sarvananda.trigonometry.tables import asin
from siddhanta_sarvananda.units import MINUTE, PALAS_IN_DEGREE

# Ghaṭikās from the middle. No eclipse lasts nearly so long.
_FARTHEST_CONTACT = 20


@frozen
class SolarEclipse:
    finder: SyzygyFinder
    observer: Observer
    elements: Elements
    row_at: Callable[[Real], Row]
    centre: float
    phases: LocalPhases

    def magnitude_at(self, jd: Real) -> Real:
        time, phases = as_array(self.observer.time(jd)), self.phases
        begin, end = phases.middle - _FARTHEST_CONTACT, phases.middle + _FARTHEST_CONTACT
        if phases.first is not None and phases.last is not None:
            # In a graze the middle may fall outside the contacts.
            begin, end = min(phases.first, phases.middle), max(phases.last, phases.middle)
        covered = -self.row_at(np.clip(time, begin, end)).gap / self.elements.sun_diameter
        return shaped_like(np.where((time > begin - 1e-6) & (time < end + 1e-6), covered, 0.0), jd)

    def drawing(self) -> Diagram:
        return draw_rows(self.elements, self.row_at, self.centre, self.phases)

    def report(self) -> Eclipse:
        observer, phases = self.observer, self.phases
        first, last = (
            None if time is None else self._contact(name, time)
            for name, time in (("first", phases.first), ("last", phases.last))
        )
        with unrecorded():
            middle = observer.moment(phases.middle, float(asin(self.row_at(phases.middle).height)))
        graze = ""
        if first is None or last is None:
            graze = "a graze: no row of the table falls within it"
        elif phases.obscuration <= 0 or not first.jd < middle.jd < last.jd:
            graze = "a graze: the book's middle, the seen conjunction, falls outside it"
        return build_eclipse(
            EclipseKind.SOLAR,
            phases.type,
            observer.place,
            max(phases.obscuration, 0.0) / self.elements.sun_diameter,
            middle=middle,
            first=first,
            last=last,
            remark=self.finder.remark(graze),
        )

    def _contact(self, name: str, time: float) -> Moment:
        observer = self.observer
        note("at", f"the {name} contact", verse="I.8.12", **STATED)
        with unrecorded():
            row = self.row_at(time)
        if is_scoring():
            return observer.moment(time, float(asin(row.height)))
        label = "Moon seen north of the Sun"
        note(label, row.north, Unit.ARCMINUTES, "I.8.12", term="dṛśya-śara", **STATED)
        angle = valanas.sthanamsa_by("I.8.12", -row.north, row.half_sum, on_east=name == "last")
        ayana = valanas.ayana_valana(self.elements.sun, observer.sun_declination)
        aksa = valanas.aksa_valana(
            observer.place.latitude,
            observer.sun_declination,
            observer.sun_hour_angle(time),
            observer.tangents,
        )
        sirsa = valanas.solar_sirsa_valana(
            row.east_of_nonagesimal, row.zenith_latitude, observer.tangents
        )
        return observer.contact(
            time, float(asin(row.height)), [angle, ayana], aksa, [angle, sirsa], EclipseKind.SOLAR
        )


def _distance_by_altitudes(observer: Observer, elements: Elements, time: Real) -> Real:
    sun = elements.sun + elements.sun_speed * (time - elements.t0) * MINUTE
    return altitudes.distance_by_altitudes(
        observer.sun_hour_angle(time),
        equatorial_exactly(sun, 0.0),
        equatorial_exactly(elements.moon_at(time), elements.latitude_at(time) * MINUTE),
        observer.place.latitude,
        elements.parallax,
    )


def _phases_by_least_distance(
    row_at: Callable[[Real], Row], centre: float, sun_diameter: float
) -> LocalPhases | None:
    """The eclipse by II.8(2), which gives only distances. We put the middle at the least one."""
    rows = solar.tabulate(row_at, centre)
    squares = [float(row.gap + row.half_sum) ** 2 for row in rows]
    least = 1 + int(np.argmin(squares[1:-1]))
    before, at, after = squares[least - 1 : least + 2]
    bend = before + after - 2 * at
    offset = float(np.clip((before - after) / (2 * bend), -1, 1)) if bend > 0 else 0.0
    time = float(rows[least].time) + offset
    mark = ours("the book gives no middle here; we fit a parabola")
    middle = row_at(note("least distance", time, Unit.GHATIKAS, "II.8(2).8", **mark))
    return solar.read_table(rows, middle, float(middle.gap + middle.half_sum), sun_diameter)


def work_solar(finder: SyzygyFinder, syzygy: Syzygy, place: Place) -> SolarEclipse | None:
    """The eclipse of this new moon at a place, or None if there is none."""
    if eclipse_chance(syzygy.sun - syzygy.node, solar=True) == "none":
        return None
    options = finder.options
    origin = civil_origin(syzygy.jd, place.longitude)
    east = float(wrap(place.longitude - options.meridian))
    if options.local_method == "many-places":
        # The place's day is that which matches Ujjain's.
        origin = civil_origin(syzygy.jd, options.meridian) - east / 360
        elements = finder.elements(syzygy, origin + east / 360)
    else:
        elements = finder.elements(syzygy, origin)
    observer = observer_at(place, origin, syzygy.sun, syzygy.mean_sun, options.tangents)
    conjunction = float(observer.time(syzygy.jd))
    centre = solar.rough_middle(conjunction, float(observer.sun_hour_angle(conjunction)))
    if options.whole_degrees:
        centre = solar.on_whole_degree(elements, centre)
    row_at = _row_maker(options, observer, elements, east * PALAS_IN_DEGREE)
    read = (
        _phases_by_least_distance if options.local_method == "altitudes" else solar.phases_by_rows
    )
    phases = read(row_at, centre, elements.sun_diameter)
    return SolarEclipse(finder, observer, elements, row_at, centre, phases) if phases else None


def _row_maker(
    options: Options, observer: Observer, elements: Elements, palas_east: float
) -> Callable[[Real], Row]:
    latitude, cos_obliquity = observer.place.latitude, options.cos_obliquity

    def table(time: Real) -> Row:
        return solar.solar_row(elements, time, latitude, cos_obliquity, observer.tangents)

    def five_steps(time: Real) -> Row:
        ascension = meridian_ascension(elements.mean_sun, time)
        overhead = zenith_in_five_steps(ascension, latitude, options.five_step_sign)
        return solar.row_under_zenith(elements, time, overhead)

    def by_altitudes(time: Real) -> Row:
        with unrecorded():
            directions = table(time)
        distance = _distance_by_altitudes(observer, elements, time)
        covered = altitudes.eclipsed_part(distance, elements.sun_diameter, elements.moon_diameter)
        return evolve(directions, half_sum=elements.half_sum, gap=-covered)

    def many_places(time: Real) -> Row:
        return many_places_row(elements, time, latitude, palas_east)

    methods = {
        "table": table,
        "five-steps": five_steps,
        "altitudes": by_altitudes,
        "many-places": many_places,
    }
    return methods[options.local_method]
