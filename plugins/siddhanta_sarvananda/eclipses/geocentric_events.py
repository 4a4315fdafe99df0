"""One lunar eclipse, and one transit: events whose times are the same for the whole Earth."""

from attrs import frozen

from siddhanta.arrays import Real
from siddhanta.bodies import Body
from siddhanta.derivation import Unit, note, unrecorded
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType, Moment
from siddhanta.places import Place
from siddhanta_sarvananda import discs
from siddhanta_sarvananda.eclipses import lunar, valanas
from siddhanta_sarvananda.eclipses.elements import Elements
from siddhanta_sarvananda.eclipses.lunar import Phases
from siddhanta_sarvananda.eclipses.observer import Observer, observer_at
from siddhanta_sarvananda.eclipses.search import Syzygy, SyzygyFinder
from siddhanta_sarvananda.eclipses.syzygy import last_mean_sunrise
from siddhanta_sarvananda.eclipses.transits import (
    InferiorConjunction,
    transit_phases,
    transit_viksepa_valana,
)
from siddhanta_sarvananda.marks import STATED, commentary, ours
from siddhanta_sarvananda.planets import geocentric, orbits
from siddhanta_sarvananda.trigonometry import sin
from siddhanta_sarvananda.units import GHATIS_IN_DAY, MINUTE

_CONTACTS = ("first", "second", "third", "last")


@frozen
class LunarEclipse:
    observer: Observer
    elements: Elements
    node_distance: float
    shadow: float
    penumbral: bool
    phases: Phases

    def magnitude_at(self, jd: Real) -> Real:
        elements = self.elements
        since = self.observer.time(jd) - self.phases.middle
        speed = elements.relative_speed * GHATIS_IN_DAY
        covered = lunar.obscuration_at(since, self.phases.half_sum, elements.latitude, speed)
        return covered / elements.moon_diameter


@frozen
class Transit:
    observer: Observer
    conjunction: InferiorConjunction
    sun: float
    phases: Phases

    def magnitude_at(self, jd: Real) -> Real:
        seen, since = self.conjunction, self.observer.time(jd) - self.phases.middle
        covered = lunar.obscuration_at(
            since, self.phases.half_sum, seen.latitude, seen.relative_speed
        )
        return covered / seen.sun_diameter


def any_above_horizon(*moments: Moment | None) -> bool:
    return any(moment is not None and moment.above_horizon for moment in moments)


def _contacts(phases: Phases) -> list[tuple[str, float, float]]:
    """The name and the time of each contact, and the distance of the centres then."""
    times = phases.first, phases.second, phases.third, phases.last
    reaches = phases.half_sum, phases.half_difference, phases.half_difference, phases.half_sum
    return [
        (name, time, reach)
        for name, time, reach in zip(_CONTACTS, times, reaches, strict=True)
        if time is not None
    ]


def _event(
    kind: EclipseKind,
    type: EclipseType,
    place: Place,
    magnitude: float,
    middle: Moment,
    contacts: dict[str, Moment],
    planet: Body | None = None,
    remark: str = "",
) -> Eclipse:
    first, second, third, last = (contacts.get(name) for name in _CONTACTS)
    return Eclipse(
        kind=kind,
        type=type,
        place=place,
        magnitude=magnitude,
        middle=middle,
        first=first,
        second=second,
        third=third,
        last=last,
        visible=any_above_horizon(first, middle, last),
        planet=planet,
        remark=remark,
    )


class GeocentricEvents(SyzygyFinder):
    def work_lunar(self, syzygy: Syzygy, place: Place) -> LunarEclipse | None:
        node_distance = syzygy.sun + 180 - syzygy.node
        if lunar.eclipse_chance(node_distance) == "none" and self.text.penumbral_limit:
            return None
        origin = float(last_mean_sunrise(syzygy.jd, place.longitude))
        elements = self.elements(syzygy, origin)

        def phases_in(shadow: float) -> Phases | None:
            return lunar.lunar_phases(
                elements.t0,
                shadow,
                elements.moon_diameter,
                elements.latitude,
                syzygy.moon_speed - syzygy.sun_speed,
                past_node=bool(sin(2 * node_distance) >= 0),
            )

        shadow = float(discs.shadow_diameter(syzygy.parallax, syzygy.sun_diameter))
        phases = umbral = phases_in(shadow)
        if umbral is None:
            shadow = float(lunar.penumbra_diameter(syzygy.parallax, syzygy.sun_diameter))
            phases = phases_in(shadow)
        if phases is None:
            return None
        note(
            "obscuration in aṅgulas",
            lunar.in_angulas(phases.obscuration),
            Unit.ANGULAS,
            "I.6.14",
            term="aṅgula",
            **STATED,
        )
        observer = observer_at(place, origin, syzygy.sun, syzygy.mean_sun, self.text.tangents)
        return LunarEclipse(observer, elements, node_distance, shadow, umbral is None, phases)

    def report_lunar(self, eclipse: LunarEclipse) -> Eclipse:
        observer, phases = eclipse.observer, eclipse.phases
        contacts = {
            name: self._lunar_contact(eclipse, name, time, reach)
            for name, time, reach in _contacts(phases)
            # The Moon may lie wholly in the penumbra, but that is no totality.
            if not eclipse.penumbral or name in ("first", "last")
        }
        note("at", "the middle", verse="I.6.18", term="madhya", **STATED)
        overhead = lunar.moon_overhead(
            observer.sun_declination, float(observer.sun_hour_angle(phases.middle))
        )
        altitude = observer.altitude(overhead.latitude, overhead.east_of_place)
        umbral = EclipseType.TOTAL if "second" in contacts else EclipseType.PARTIAL
        return _event(
            EclipseKind.LUNAR,
            EclipseType.PENUMBRAL if eclipse.penumbral else umbral,
            observer.place,
            phases.obscuration / eclipse.elements.moon_diameter,
            observer.middle(phases.middle, altitude),
            contacts,
            remark=self.remark("not to be announced for rites" if eclipse.penumbral else ""),
        )

    def _lunar_contact(self, eclipse: LunarEclipse, name: str, time: float, reach: float) -> Moment:
        observer, elements = eclipse.observer, eclipse.elements
        note("at", f"the {name} contact", verse="I.6.9", **STATED)
        latitude, mark = elements.latitude_at(elements.t0), STATED
        if self.text.contact_latitude == "commentary":
            latitude, mark = elements.latitude_at(time), commentary("taken at the contact")
        note("Moon's latitude", latitude, Unit.ARCMINUTES, "I.6.9", term="śara", **mark)
        on_ecliptic = [
            valanas.sthanamsa_by("I.6.9", latitude, reach, on_east=name in ("first", "second")),
            valanas.viksepa_valana(eclipse.node_distance, self.text.viksepa_rule),
        ]
        if self.text.inner_contacts == "opposite" and name in ("second", "third"):
            on_ecliptic.append(
                note(
                    "to the far limb", 180.0, Unit.DEGREES, "I.6.9", **ours("where the limbs touch")
                )
            )
        seen = valanas.opposite_the_sun(observer.sun_declination, observer.sun_hour_angle(time))
        return observer.contact_by_valanas(
            time, on_ecliptic, elements.moon_at(time) + 180, *seen, EclipseKind.LUNAR
        )

    def work_transit(self, planet: Body, guess: float, place: Place) -> Transit | None:
        jd = self.conjunction_time(planet, guess)
        now, triangle = self.planet_approach(planet, jd), self.text.triangle(planet, jd)
        orbital = triangle.orbital
        node_distance = float(orbital.longitude - orbital.node)
        distance = note(
            "distance from the Earth",
            float(triangle.sun_radius - orbital.radius),
            verse="I.9.3",
            term="śīghra-karṇa",
            **commentary("the difference of the two radii, as in the example"),
        )
        heliocentric = orbits.heliocentric_latitude(planet, node_distance, self.text.planet_sines)
        latitude = geocentric.geocentric_latitude(heliocentric, orbital.radius, distance)
        origin = float(last_mean_sunrise(jd, place.longitude))
        note(
            "mean sunrise, from which ghaṭīs count",
            origin,
            Unit.JULIAN_DAY,
            "I.1.12",
            term="madhyārkodaya",
            **STATED,
        )
        conjunction = InferiorConjunction(
            planet=planet,
            conjunction=note(
                "conjunction",
                (jd - origin) * GHATIS_IN_DAY,
                Unit.GHATIKAS,
                "I.6.3",
                term="yuti",
                **STATED,
            ),
            latitude=float(latitude) / MINUTE,
            node_distance=node_distance,
            distance=distance,
            relative_speed=float(now.sun_speed - now.body_speed),
            sun_diameter=float(discs.sun_diameter(now.sun_speed)),
        )
        phases = transit_phases(conjunction)
        if phases is None:
            return None
        sun, mean_sun = float(now.sun), float(self.sun_and_moon.mean(Body.SUN, jd))
        return Transit(
            observer_at(place, origin, sun, mean_sun, self.text.tangents), conjunction, sun, phases
        )

    def report_transit(self, transit: Transit) -> Eclipse:
        observer, seen, phases = transit.observer, transit.conjunction, transit.phases
        declination = observer.sun_declination
        contacts = {}
        for name, time, reach in _contacts(phases):
            note("at", f"the {name} contact", verse="I.9.9", **STATED)
            on_ecliptic = [
                valanas.sthanamsa_by(
                    "I.9.9", -seen.latitude, reach, on_east=name in ("first", "second")
                ),
                transit_viksepa_valana(seen.planet, seen.node_distance, self.text.venus_path),
            ]
            contacts[name] = observer.contact_by_valanas(
                time,
                on_ecliptic,
                transit.sun,
                declination,
                observer.sun_hour_angle(time),
                EclipseKind.TRANSIT,
            )
        with unrecorded():
            altitude = observer.altitude(declination, observer.sun_hour_angle(phases.middle))
        return _event(
            EclipseKind.TRANSIT,
            EclipseType.TRANSIT,
            observer.place,
            phases.obscuration / seen.sun_diameter,
            observer.middle(phases.middle, altitude),
            contacts,
            seen.planet,
        )

    def remark(self, own: str) -> str:
        """Says so when an option that chooses the Moon does not reach the eclipse."""
        overruled = not self.borrows and (
            self.text.moon != "accurate" or self.text.almanac != "own"
        )
        return "; ".join(filter(None, [own, "by the accurate Moon of I.5" if overruled else ""]))
