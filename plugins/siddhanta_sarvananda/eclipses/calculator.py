"""Lists of eclipses, and what is asked about one of them."""

import math
from collections.abc import Iterable

import numpy as np

from siddhanta import InputError, Place
from siddhanta.arrays import Real, as_real, wrap
from siddhanta.bodies import INNER_PLANETS
from siddhanta.classical.syzygies import FULL_MOON, NEW_MOON
from siddhanta.dates import civil_day, format_instant
from siddhanta.derivation import unrecorded
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType, Track, WorldEclipse
from siddhanta_sarvananda.eclipses import world
from siddhanta_sarvananda.eclipses.elements import Elements
from siddhanta_sarvananda.eclipses.lunar import eclipse_chance
from siddhanta_sarvananda.eclipses.lunar_events import LunarEclipse, work_lunar
from siddhanta_sarvananda.eclipses.screening import could_eclipse_sun
from siddhanta_sarvananda.eclipses.search import Syzygy, SyzygyFinder
from siddhanta_sarvananda.eclipses.solar_events import SolarEclipse, work_solar
from siddhanta_sarvananda.eclipses.sources import BorrowedSunAndMoon, OwnSunAndMoon, borrow
from siddhanta_sarvananda.eclipses.tracks import world_tracks
from siddhanta_sarvananda.eclipses.transit_events import (
    Transit,
    inferior_conjunctions,
    work_transit,
)
from siddhanta_sarvananda.motion.days import civil_origin
from siddhanta_sarvananda.options import Options
from siddhanta_sarvananda.units import GHATIS_IN_DAY, PALAS_IN_DAY

Worked = LunarEclipse | SolarEclipse | Transit


def _reports(worked: Iterable[Worked | None], start: float, stop: float) -> list[Eclipse]:
    eclipses = (each.report() for each in worked if each)
    inside = [each for each in eclipses if start <= each.middle.jd < stop]
    return sorted(inside, key=lambda each: each.middle.jd)


class EclipseCalculator:
    """The book's eclipses, of its own Sun and Moon or of borrowed ones."""

    borrow = staticmethod(borrow)

    def __init__(self, options: Options, borrowed: BorrowedSunAndMoon | None) -> None:
        self.options = options
        self.finder = SyzygyFinder(options, borrowed or OwnSunAndMoon(options))

    @unrecorded()
    def lunar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        full_moons = self.finder.syzygies(FULL_MOON, start, stop)
        return _reports((work_lunar(self.finder, each, place) for each in full_moons), start, stop)

    @unrecorded()
    def solar_eclipses(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        near = could_eclipse_sun(self.options, self.finder.syzygies(NEW_MOON, start, stop), place)
        return _reports((work_solar(self.finder, each, place) for each in near), start, stop)

    @unrecorded()
    def transits(self, start: float, stop: float, place: Place) -> list[Eclipse]:
        if self.finder.borrows:
            raise self.options.text.no_rule_for("transits of another text's planets")
        worked = (
            work_transit(self.options, planet, guess, place)
            for planet in INNER_PLANETS
            for guess in inferior_conjunctions(self.options, planet, start, stop).tolist()
        )
        return _reports(worked, start, stop)

    def derive(self, eclipse: Eclipse) -> None:
        self._rework(eclipse).report()

    @unrecorded()
    def phase(self, eclipse: Eclipse, jd: Real) -> Real:
        return as_real(np.maximum(self._rework(eclipse).magnitude_at(jd), 0.0))

    @unrecorded()
    def projection(self, eclipse: Eclipse) -> Diagram:
        return self._rework(eclipse).drawing()

    def _rework(self, eclipse: Eclipse) -> Worked:
        jd, place = eclipse.middle.jd, eclipse.place
        worked: Worked | None
        if eclipse.planet is not None:
            worked = work_transit(self.options, eclipse.planet, jd, place)
        elif eclipse.kind == EclipseKind.LUNAR:
            worked = work_lunar(self.finder, self.finder.syzygies_near(jd, FULL_MOON)[0], place)
        else:
            worked = work_solar(self.finder, self.finder.syzygies_near(jd, NEW_MOON)[0], place)
        if worked is None or abs(worked.observer.jd(worked.phases.middle) - jd) > 1:
            raise self._has_none(jd)
        return worked

    def _has_none(self, jd: float) -> InputError:
        return InputError(
            f"{self.options.text.label} has no such eclipse at {format_instant(jd)} UT. "
            "Take one from its own list."
        )

    @unrecorded()
    def world_eclipses(self, start: float, stop: float) -> list[WorldEclipse]:
        found = map(self._world_eclipse, self.finder.syzygies(NEW_MOON, start, stop))
        return [each for each in found if each and start <= each.middle_jd < stop]

    @unrecorded()
    def world_elements(self, eclipse: WorldEclipse) -> tuple[Elements, int]:
        syzygy = self.finder.syzygies_near(eclipse.middle_jd, NEW_MOON)[0]
        if abs(syzygy.jd - eclipse.middle_jd) > 1:
            raise self._has_none(eclipse.middle_jd)
        origin = civil_origin(syzygy.jd, self.options.meridian)
        return self.finder.elements(syzygy, origin), civil_day(origin, self.options.meridian)

    def tracks(self, eclipse: WorldEclipse) -> list[Track]:
        return world_tracks(
            *self.world_elements(eclipse), self.options.plane_triangles, self.options.meridian
        )

    def _world_eclipse(self, syzygy: Syzygy) -> WorldEclipse | None:
        if eclipse_chance(syzygy.sun - syzygy.node, solar=True) == "none":
            return None
        origin = civil_origin(syzygy.jd, self.options.meridian)
        elements = self.finder.elements(syzygy, origin)
        phases = world.earth_phases(elements)
        if phases is None:
            return None
        time = phases.middle
        if (ends := world.line_ends(elements)) and not ends[0] < time < ends[1]:
            time = sum(ends) / 2
        excess = elements.moon_diameter - elements.sun_diameter
        kind = EclipseType.TOTAL if excess > 0 else EclipseType.ANNULAR
        if ends:
            spot = world.central_place(elements, time)
            central = self._central_duration(elements, time, spot)
            if excess <= 0 < central.moon_excess:
                kind = EclipseType.HYBRID
            magnitude = 1 + float(central.moon_excess) / elements.sun_diameter
            duration = float(central.palas) / PALAS_IN_DAY
        else:
            spot = world.place_of_phase(elements, time, at_sunset=time > elements.t0)
            kind = EclipseType.PARTIAL if phases.second is None else kind
            magnitude, duration = phases.obscuration / elements.sun_diameter, math.nan
        return WorldEclipse(
            type=kind,
            middle_jd=origin + phases.middle / GHATIS_IN_DAY,
            first_jd=origin + phases.first / GHATIS_IN_DAY,
            last_jd=origin + phases.last / GHATIS_IN_DAY,
            place=Place(
                float(spot.latitude), float(wrap(spot.east_of_ujjain + self.options.meridian))
            ),
            magnitude=magnitude,
            gamma=elements.least_distance() / elements.net_parallax,
            central_duration=None if math.isnan(duration) else duration,
        )

    def _central_duration(
        self, elements: Elements, time: float, spot: world.Spot
    ) -> world.CentralDuration:
        if self.options.duration_rule == "motion":
            return world.central_duration(
                elements, time, self.options.duration_step, self.options.duration_origin
            )
        return world.short_central_duration(
            elements.sun_diameter,
            elements.moon_diameter,
            elements.net_parallax,
            spot.zenith_latitude,
            spot.zenith_from_sun,
        )
