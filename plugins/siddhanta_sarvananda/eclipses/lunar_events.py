"""One lunar eclipse, from its full moon to its contacts."""

from attrs import frozen

from siddhanta import Place, Unit, note
from siddhanta.arrays import Real
from siddhanta.classical.results import build_eclipse
from siddhanta.diagrams import Diagram
from siddhanta.interfaces.eclipses import Eclipse, EclipseKind, EclipseType, Moment
from siddhanta.line_marks import commentary, ours
from siddhanta.scoring import is_scoring
from siddhanta_sarvananda.eclipses import lunar, valanas
from siddhanta_sarvananda.eclipses.drawings import lunar_drawing
from siddhanta_sarvananda.eclipses.elements import Elements
from siddhanta_sarvananda.eclipses.lunar import Phases
from siddhanta_sarvananda.eclipses.observer import Observer, observer_at
from siddhanta_sarvananda.eclipses.search import Syzygy, SyzygyFinder
from siddhanta_sarvananda.marks import STATED
from siddhanta_sarvananda.motion import discs
from siddhanta_sarvananda.motion.days import last_mean_sunrise
from siddhanta_sarvananda.trigonometry.tables import sin
from siddhanta_sarvananda.units import GHATIS_IN_DAY


@frozen
class LunarEclipse:
    finder: SyzygyFinder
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

    def drawing(self) -> Diagram:
        return lunar_drawing(self.elements, self.shadow, self.penumbral)

    def report(self) -> Eclipse:
        observer, phases = self.observer, self.phases
        contacts = {
            name: self._contact(name, time, apart)
            for name, time, apart in phases.contacts()
            # The Moon may lie wholly in the penumbra, but that is no totality.
            if not self.penumbral or name in ("first", "last")
        }
        note("at", "the middle", verse="I.6.18", term="madhya", **STATED)
        overhead = lunar.moon_overhead(
            observer.sun_declination, float(observer.sun_hour_angle(phases.middle))
        )
        altitude = observer.altitude(overhead.latitude, overhead.east_of_place)
        umbral = EclipseType.TOTAL if "second" in contacts else EclipseType.PARTIAL
        return build_eclipse(
            EclipseKind.LUNAR,
            EclipseType.PENUMBRAL if self.penumbral else umbral,
            observer.place,
            phases.obscuration / self.elements.moon_diameter,
            middle=observer.moment(phases.middle, altitude),
            first=contacts["first"],
            second=contacts.get("second"),
            third=contacts.get("third"),
            last=contacts["last"],
            remark=self.finder.remark("not to be announced for rites" if self.penumbral else ""),
        )

    def _contact(self, name: str, time: float, apart: float) -> Moment:
        observer, elements, options = self.observer, self.elements, self.finder.options
        if is_scoring():
            overhead = valanas.opposite_the_sun(
                observer.sun_declination, observer.sun_hour_angle(time)
            )
            return observer.moment(time, observer.altitude(*overhead))
        note("at", f"the {name} contact", verse="I.6.9", **STATED)
        latitude, mark = elements.latitude_at(elements.t0), STATED
        if options.contact_latitude == "commentary":
            latitude, mark = elements.latitude_at(time), commentary("taken at the contact")
        note("Moon's latitude", latitude, Unit.ARCMINUTES, "I.6.9", term="śara", **mark)
        on_ecliptic = [
            valanas.sthanamsa_by("I.6.9", latitude, apart, on_east=name in ("first", "second")),
            valanas.viksepa_valana(self.node_distance, options.viksepa_rule),
        ]
        if options.inner_contacts == "opposite" and name in ("second", "third"):
            on_ecliptic.append(
                note(
                    "to the far limb", 180.0, Unit.DEGREES, "I.6.9", **ours("where the limbs touch")
                )
            )
        seen = valanas.opposite_the_sun(observer.sun_declination, observer.sun_hour_angle(time))
        return observer.contact_by_valanas(
            time, on_ecliptic, elements.moon_at(time) + 180, *seen, EclipseKind.LUNAR
        )


def work_lunar(finder: SyzygyFinder, syzygy: Syzygy, place: Place) -> LunarEclipse | None:
    """The eclipse of this full moon, or None if there is none."""
    node_distance = syzygy.sun + 180 - syzygy.node
    if lunar.eclipse_chance(node_distance) == "none" and finder.options.penumbral_limit:
        return None
    origin = float(last_mean_sunrise(syzygy.jd, place.longitude))
    elements = finder.elements(syzygy, origin)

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
    obscuration = lunar.in_angulas(phases.obscuration)
    note("obscuration in aṅgulas", obscuration, Unit.ANGULAS, "I.6.14", term="aṅgula", **STATED)
    observer = observer_at(place, origin, syzygy.sun, syzygy.mean_sun, finder.options.tangents)
    return LunarEclipse(finder, observer, elements, node_distance, shadow, umbral is None, phases)
